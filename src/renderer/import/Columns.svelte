<!-- Which column is which, for the tester to correct. -->
<script lang="ts">
  import type { ImportView } from '../../shared/importing';
  import { COLUMN_ROLES, type ColumnRole } from '../../shared/test-case';
  import { app } from '../services';

  const { view }: { view: ImportView } = $props();

  const t = $derived(app.t.imports);
  const isReview = $derived(view.phase === 'review');

  function correct(layout: number, column: number, role: ColumnRole): void {
    const roles = view.layouts.map(({ columns }, at) => {
      const own = columns.map((one) => one.role);
      // Only tags can come from several columns.
      const freed = own.map((other) => (other === role && role !== 'tags' ? 'other' : other));
      return at === layout ? freed.with(column, role) : own;
    });
    app.tell('correctColumns', { roles });
  }
</script>

{#each view.layouts as { name, columns }, layout (layout)}
  <details open={isReview}>
    <summary>{t.columns(view.layouts.length > 1 ? name : '')}</summary>
    <div class="card">
      {#each columns as { heading, sample, role }, column (column)}
        <label class="field">
          <span class="clip" title={heading}>{heading || t.column(column + 1)}</span>
          <select
            class="input"
            class:unused={role === 'other'}
            value={role}
            title={sample}
            disabled={view.phase === 'running'}
            onchange={(event) => correct(layout, column, event.currentTarget.value as ColumnRole)}
          >
            {#each COLUMN_ROLES as one (one)}<option value={one}>{t.columnRoles[one]}</option>{/each}
          </select>
        </label>
      {/each}
    </div>
  </details>
{/each}

<style>
  summary {
    font-weight: 600;
    cursor: pointer;
  }
  .card {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
    gap: 10px;
    margin-top: 8px;
    padding: 12px 16px 14px;
  }
  .unused {
    color: var(--muted);
  }
</style>
