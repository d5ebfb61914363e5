const lines = (...all: string[]): string => all.join('\n');

const COMMANDS = lines(
  '• /aee ADDRESS record: start recording, and keep a record for replay',
  '• /aee ADDRESS phone record: the same, at phone size',
  '• /aee capture ADDRESS record: the same, with your own clicks recorded',
  '• run all tests, run the failed tests, /aee run TAG, /aee run NAME on staging: run saved tests',
  '• /aee replay WORDS: step through the saved test that fits the words',
  '• /aee list, /aee edit NAME, /aee rm NAME: list, add to or delete saved tests',
  '• /aee storage NAME ADDRESS: sign in once and keep the login',
  '• /aee ADDRESS login NAME: start recording from that login',
  '• /aee names, /aee forget NAME: list or forget the names that you have shown me',
  '• /aee import FILE, or paste cases here: turn test cases into tests',
  '• /aee shared, /aee forget NAME: list or forget shared steps',
  '• resume: bring back an unfinished recording',
);

export const help = {
  idle: lines('Send the address of a site to start recording. You can also say:', COMMANDS),
  usage: lines('I do not know that command. These are the ones I do know:', COMMANDS),
  record: lines(
    'Say what to do, in your own words. Paste a list to run several steps.',
    '• Act: click Sign in · type Alice in Name · choose Express in Delivery · tick Gift wrap · press Enter',
    '• Be exact: click Delete in the Alice row · click the second Edit',
    '• Check: make sure the total is 42 · wait until Loading is gone',
    '• Return data: return the table as JSON · return the order number as orderId',
    '• Variables: the email is a variable called email, for now use demo@example.com',
    '• Share: save steps 1 to 3 as log in, and then say log in in any test',
    '• Control: undo · redo · run all · finish · finish as NAME · abort',
  ),
  replay: lines(
    'This is a replay of a saved test.',
    '• next: run one step · run all: run the rest',
    '• Say an instruction of your own to do it in place of the next step.',
    '• After a difference: continue to accept it · adjust to do the step another way · stop',
    '• To try other data, change a variable before its step runs.',
  ),
};
