// One HTML page that needs no other file and runs no script, and the pieces that it is made of.
// Every `const char *` here is plain text, which is escaped.
#ifndef BENCH_REPORT_HTML_PAGE_H
#define BENCH_REPORT_HTML_PAGE_H

#include "bench/text/escape.h"
#include "c_model/picture.h"

// Starts zeroed.
typedef struct {
  text_buffer contents, body;
  size_t sections, failures;
} html_page;

// Starts a section with its verdict, and returns the stream for the rest of it. A page of several
// sections opens with a table of them.
FILE *html_page_section(html_page *self, const char *title, const char *subtitle,
                        const char *summary, bool passed);
// Writes the document, after which the page takes no more sections.
void html_page_write(html_page *self, const char *title, FILE *out);
void html_page_release(html_page *self);

// <tag class="style">text</tag>; `style` may be NULL. The styles are in style.c.
LCDV_PRINTF(4)
void html_element(FILE *out, const char *tag, const char *style, const char *format, ...);

// A part of a section that the reader can fold away.
LCDV_PRINTF(3) void html_fold(FILE *out, bool open, const char *format, ...);
void html_fold_end(FILE *out);

// `headings` are separated by '|'. One that starts with '>' heads numbers, and one that starts with
// '~' a column that a phone leaves out; give their cells the styles "number" and "wide".
void html_table(FILE *out, const char *headings);
void html_table_end(FILE *out);

// A table cell with a bar filled to `fraction`, and a mark at `mark` unless that is negative.
// `style` is "good", "doubt" or "bad".
void html_bar_cell(FILE *out, double fraction, double mark, const char *style);

void html_picture(FILE *out, const char *caption, const lcdv_picture *picture);

extern const char html_style[];

#endif
