#include "bench/report/html/traffic_tables.h"

#include <inttypes.h>
#include <math.h>

#include "bench/report/format/wording.h"
#include "bench/report/html/page.h"

static void put_bytes(FILE *out, const traffic_row *row) {
  fputs("<td class=\"code\">", out);
  for (size_t i = 0; i < row->count && i < TRAFFIC_ROW_BYTES; i++) {
    fprintf(out, "%s%s", i > 0 ? " " : "", lcdv_byte_text(row->bytes[i]).text);
  }
  fputs(row->count > TRAFFIC_ROW_BYTES ? " …" : "", out);
}

static void put_meaning(FILE *out, const traffic_row *row) {
  static const char *const nouns[] = {[LCDV_DATA_WRITE] = "data write",
                                      [LCDV_STATUS_READ] = "status read",
                                      [LCDV_DATA_READ] = "data read"};
  const lcdv_effect *effect = &row->effect;
  if (effect->access == LCDV_COMMAND) {
    put_text(out, AS_MARKUP, command_phrase(effect).text);
    return;
  }
  fprintf(out, "%" PRIu64 " %s%s", row->count, nouns[effect->access], row->count > 1 ? "s" : "");
  if (effect->access == LCDV_STATUS_READ || effect->column < 0) {
    return;
  }
  if (effect->page >= 0) {
    fprintf(out, " from page %d, column %d", effect->page, effect->column);
  } else {
    fprintf(out, " from address %02Xh", (unsigned)effect->column);
  }
}

static void put_row(FILE *out, const traffic_row *row, int chips) {
  fprintf(out, "<tr><td class=\"number\">%s", lcdv_time_text(row->time).text);
  if (row->kind != TRAFFIC_TRANSFERS) {
    bool is_finding = row->kind == TRAFFIC_FINDING;
    fputs("<td>", out);
    html_element(out, "td", is_finding ? "bad" : "aside", "%s%s", is_finding ? "first " : "",
                 row->event);
  } else {
    put_bytes(out, row);
    fputs("<td>", out);
    if (chips > 1) {
      fprintf(out, "chip %d: ", row->chip + 1);
    }
    put_meaning(out, row);
  }
  fputc('\n', out);
}

void html_traffic(FILE *out, const traffic *digest, int chips) {
  html_fold(out, false, "Decoded traffic: %" PRIu64 " transfers", digest->transfers);
  html_table(out, ">Time|Bytes|Meaning");
  uint64_t shown_until = 0;
  const traffic_row *row = NULL;
  for (size_t i = 0; (row = traffic_row_at(digest, i)) != NULL; i++) {
    if (row->index > shown_until) {
      fprintf(out,
              "<tr><td><td><td class=\"aside\">%" PRIu64
              " transfers left out; --log saves them all\n",
              row->index - shown_until);
    }
    put_row(out, row, chips);
    shown_until = row->index + row->count;
  }
  html_table_end(out);
  html_fold_end(out);
}

// The maker's test codes are no command for a driver to cover.
static bool is_listed(const lcdv_command *command, uint64_t count) {
  return count > 0 || command->purpose != LCDV_FOR_TEST;
}

void html_command_coverage(FILE *out, const lcdv_part *part, const uint64_t *counts) {
  size_t listed = 0;
  size_t used = 0;
  double most = 1;
  for (size_t i = 0; i < part->command_count; i++) {
    listed += is_listed(&part->commands[i], counts[i]);
    used += counts[i] > 0;
    most = fmax(most, (double)counts[i]);
  }
  if (listed == 0) {
    return;
  }
  html_fold(out, false, "Command coverage: %zu of %zu", used, listed);
  html_table(out, "Code|Command|>Sent|");
  for (size_t i = 0; i < part->command_count; i++) {
    const lcdv_command *command = &part->commands[i];
    if (is_listed(command, counts[i])) {
      fprintf(out, "<tr><td class=\"code\">%02X", command->value);
      html_element(out, "td", counts[i] > 0 ? NULL : "quiet", "%s", command->name);
      html_element(out, "td", "number", "%" PRIu64, counts[i]);
      html_bar_cell(out, log1p((double)counts[i]) / log1p(most), -1, "good");
      fputc('\n', out);
    }
  }
  html_table_end(out);
  html_fold_end(out);
}
