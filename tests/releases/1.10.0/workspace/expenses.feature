Feature: Expenses
  Background:
    Given the books are open

  @smoke
  Scenario Outline: Expense
    When I add an expense with amount <amount>
    Then I should see "Added <amount>"
    Examples:
      | amount |
      | 25     |
      | 740    |

  Scenario: Audit
    When I ask the auditor by phone
