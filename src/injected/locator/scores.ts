/** What each way of finding an element costs. The parts of a locator add up, and the cheapest locator wins. */
export const SCORE = {
  /** The last part, which names the element itself. */
  leaf: {
    roleAndName: 100,
    label: 120,
    placeholder: 140,
    text: 160,
    title: 180,
    altText: 180,
    testId: 190,
    roleContaining: 200,
    role: 220,
    cssContaining: 300,
    besideItsLabel: 370,
    id: 400,
    attribute: 420,
    ownLabel: 440,
    column: 450,
    class: 460,
    besideHeading: 490,
    besideText: 530,
    tag: 540,
    path: 700,
  },
  /** A part in front, which narrows the search to a dialog, row, card, form item or section. */
  scope: {
    dialog: 30,
    roleAndName: 40,
    roleContaining: 50,
    testId: 60,
    landmark: 70,
    cssContaining: 90,
    table: 100,
    column: 120,
    id: 130,
    role: 150,
    aroundText: 170,
    attribute: 190,
    class: 200,
    tag: 260,
  },
  /** The text by which a row or a section is recognised. */
  clue: {
    namedByTester: 0,
    title: 15,
    plain: 35,
    mayBeData: 70,
    onButton: 110,
    number: 130,
    generated: 260,
    time: 450,
  },
  penalty: {
    /** Breaks ties between spellings of one text, or classes of one element. */
    secondChoice: 3,
    /** Keeps the `*` or colon of a label, or is only a symbol. */
    punctuation: 75,
    /** Also matches other places, and is right only because they lack the element. */
    strays: 30,
    /** Recognises by a text what stands alone, where an id would say more. */
    loneContainer: 40,
    /** A cell's place in its row, which holds whatever the data. */
    columnPosition: 60,
    /** Says how an element looks, not what it is. */
    styling: 90,
    /** A prompt such as "Please select", which fits any field and often gives way to the value. */
    prompt: 300,
    /** Holds a count, a time or a number that another run will not repeat. */
    changing: 450,
    /** Says too little to stand without a scope, as "the checkbox" does. */
    unscoped: 300,
    /** Tells a row from its siblings by markup instead of by what it says. */
    rowByMarkup: 320,
    /** Ignores the text by which the tester identified the row. */
    ignoresTester: 500,
    position: 900,
    /** A position counted across several lists, so that it shifts with the length of another. */
    acrossLists: 500,
    /** For each doubling of the elements that a position is counted among. */
    crowd: 80,
  },
} as const;
