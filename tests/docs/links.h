// Follows the relative links and pictures of a page, down to the heading that they name.
#ifndef TESTS_DOCS_LINKS_H
#define TESTS_DOCS_LINKS_H

// "" or lines of the form "page:line: cause".
const char *broken_links(const char *page);

#endif
