export const text = {
  title: 'Help',
  key: 'F1',
  pages: 'Pages',
  search: 'Search the help',
  back: 'Back',
};
