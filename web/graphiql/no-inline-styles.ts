/**
 * Takes the place of react-style-singleton in the bundle. GraphiQL's menus and dialogs add a <style> element with it
 * to stop the page from scrolling. The content security policy forbids that, and this page never scrolls.
 */
export const styleSingleton = () => () => null;
