#include "bench/report/html/page.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "bench/picture/picture_file.h"

static void put_listed(FILE *out, const char *format, va_list arguments) {
  text_buffer buffer;
  vfprintf(text_buffer_open(&buffer), format, arguments);
  char *text = text_buffer_take(&buffer);
  put_text(out, AS_MARKUP, text);
  free(text);
}

void html_element(FILE *out, const char *tag, const char *style, const char *format, ...) {
  if (style != NULL) {
    fprintf(out, "<%s class=\"%s\">", tag, style);
  } else {
    fprintf(out, "<%s>", tag);
  }
  va_list arguments;
  va_start(arguments, format);
  put_listed(out, format, arguments);
  va_end(arguments);
  fprintf(out, "</%s>", tag);
}

void html_fold(FILE *out, bool open, const char *format, ...) {
  fprintf(out, "<details%s><summary>", open ? " open" : "");
  va_list arguments;
  va_start(arguments, format);
  put_listed(out, format, arguments);
  va_end(arguments);
  fputs("</summary>\n", out);
}

void html_fold_end(FILE *out) {
  fputs("</details>\n", out);
}

void html_table(FILE *out, const char *headings) {
  fputs("<div class=\"scroll\"><table>\n<tr>", out);
  for (const char *at = headings;; at++) {
    const char *style = *at == '>' ? "number" : *at == '~' ? "wide" : NULL;
    at += style != NULL;
    size_t length = strcspn(at, "|");
    html_element(out, "th", style, "%.*s", (int)length, at);
    at += length;
    if (*at == '\0') {
      break;
    }
  }
  fputc('\n', out);
}

void html_table_end(FILE *out) {
  fputs("</table></div>\n", out);
}

static double percent(double fraction) {
  return 100 * fmin(fmax(fraction, 0), 1);
}

void html_bar_cell(FILE *out, double fraction, double mark, const char *style) {
  fprintf(out, "<td class=\"bar\"><div><i class=\"%s\" style=\"width:%.1f%%\"></i>", style,
          percent(fraction));
  if (mark >= 0) {
    fprintf(out, "<b style=\"left:%.1f%%\"></b>", percent(mark));
  }
  fputs("</div></td>", out);
}

static void put_base64(FILE *out, const uint8_t *bytes, size_t size) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  for (size_t at = 0; at < size; at += 3) {
    uint32_t group = 0;
    for (size_t i = 0; i < 3; i++) {
      group = group << 8 | (at + i < size ? bytes[at + i] : 0U);
    }
    for (size_t i = 0; i < 4; i++) {
      fputc(at + i <= size ? digits[group >> (18 - 6 * i) & 63] : '=', out);
    }
  }
}

void html_picture(FILE *out, const char *caption, const lcdv_picture *picture) {
  text_buffer buffer;
  failure why = {0};
  bool drawn = picture_write_png(text_buffer_open(&buffer), picture, &why);
  char *png = text_buffer_take(&buffer);
  fputs("<figure>", out);
  if (drawn) {
    fputs("<img alt=\"", out);
    put_text(out, AS_MARKUP, caption);
    fputs("\" src=\"data:image/png;base64,", out);
    put_base64(out, (const uint8_t *)png, buffer.size);
    fputs("\">", out);
  }
  html_element(out, "figcaption", NULL, "%s", drawn ? caption : why.message);
  fputs("</figure>\n", out);
  free(png);
}

static void put_verdict(FILE *out, bool passed) {
  html_element(out, "span", passed ? "badge good" : "badge bad", passed ? "PASS" : "FAIL");
}

FILE *html_page_section(html_page *self, const char *title, const char *subtitle,
                        const char *summary, bool passed) {
  if (self->sections++ == 0) {
    text_buffer_open(&self->contents);
    text_buffer_open(&self->body);
  } else {
    fputs("</section>\n", self->body.stream);
  }
  self->failures += !passed;

  FILE *out = self->contents.stream;
  fputs("<tr><td>", out);
  put_verdict(out, passed);
  fprintf(out, "<td class=\"name\"><a href=\"#s%zu\">", self->sections);
  put_text(out, AS_MARKUP, title);
  fputs("</a>", out);
  html_element(out, "td", "wide", "%s", subtitle);
  html_element(out, "td", NULL, "%s", summary);

  out = self->body.stream;
  fprintf(out, "<section id=\"s%zu\"><h2>", self->sections);
  put_verdict(out, passed);
  put_format(out, AS_MARKUP, " %s", title);
  fputs("</h2>\n", out);
  html_element(out, "p", "quiet", "%s\n%s", subtitle, summary);
  return out;
}

void html_page_write(html_page *self, const char *title, FILE *out) {
  char *contents = text_buffer_take(&self->contents);
  char *body = text_buffer_take(&self->body);
  bool passed = self->failures == 0;
  fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\""
        " content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n",
        out);
  html_element(out, "title", NULL, "%s: %s", passed ? "PASS" : "FAIL", title);
  fprintf(out, "\n<style>%s</style>\n</head>\n<body>\n", html_style);
  html_element(out, "h1", NULL, "%s", title);
  if (self->sections > 1) {
    fputs("<section><h2>", out);
    put_verdict(out, passed);
    fprintf(out, " %zu of %zu passed</h2>\n", self->sections - self->failures, self->sections);
    html_table(out, "Verdict|Name|~Set-up|Result");
    fputs(contents, out);
    html_table_end(out);
    fputs("</section>\n", out);
  }
  if (body != NULL) {
    fprintf(out, "%s</section>\n", body);
  }
  fputs("<footer>lcdverify " LCDVERIFY_VERSION "</footer>\n</body>\n</html>\n", out);
  free(contents);
  free(body);
}

void html_page_release(html_page *self) {
  free(text_buffer_take(&self->contents));
  free(text_buffer_take(&self->body));
}
