export const finder = {
  /** What a step calls a thing that has no name of its own. */
  collections: {
    table: 'the table',
    list: 'the list',
    parts: (name: string) => (name.endsWith('s') ? name : `${name} values`),
    rows: 'rows in the table',
    items: 'items in the list',
    under: (title: string, isTable: boolean) => `${isTable ? 'rows' : 'items'} in ${title}`,
  },
  kinds: { dialog: 'a dialog', notice: 'a message', table: 'a table', error: 'an error', spinner: 'the loading sign' },
  /** The usual name of the button that closes something. */
  close: 'Close',
  /** Whole messages that the message box offers. */
  completions: {
    fill: (name: string) => `fill ${name} with `,
    set: (name: string) => `set ${name} to `,
    tick: (name: string) => `tick ${name}`,
    click: (name: string) => `click ${name}`,
    afterOpening: (opening: string, name: string) => opening + name,
  },
};
