#include "tests/docs/console.h"

#include <criterion/criterion.h>
#include <stdlib.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"

#define ELISION "..."
// In a block's output, each command's own is followed by its exit status between two of these.
#define MARK "\036"

enum { MAX_COMMANDS = 64 };

typedef struct {
  size_t line;
  const char *text;
  line_list shown;
} command;

typedef struct {
  command commands[MAX_COMMANDS];
  size_t count;
} block;

// NOLINTNEXTLINE(misc-no-recursion): as deep as the line has elisions
static bool line_matches(const char *shown, const char *printed) {
  const char *gap = strstr(shown, ELISION);
  if (gap == NULL) {
    return strcmp(shown, printed) == 0;
  }
  if (strncmp(shown, printed, (size_t)(gap - shown)) != 0) {
    return false;
  }
  for (printed += gap - shown; !line_matches(gap + strlen(ELISION), printed); printed++) {
    if (*printed == '\0') {
      return false;
    }
  }
  return true;
}

static bool is_elision(const char *line) {
  return strcmp(line + strspn(line, " "), ELISION) == 0;
}

bool output_matches(line_list shown, line_list printed) {
  size_t next = 0;
  size_t after_gap = 0; // 0 until an elision has been passed
  size_t gap_end = 0;
  for (size_t at = 0; at < printed.count;) {
    if (next < shown.count && is_elision(shown.items[next])) {
      after_gap = ++next;
      gap_end = at;
    } else if (next < shown.count && line_matches(shown.items[next], printed.items[at])) {
      next++;
      at++;
    } else if (after_gap != 0) {
      next = after_gap;
      at = ++gap_end;
    } else {
      return false;
    }
  }
  while (next < shown.count && is_elision(shown.items[next])) {
    next++;
  }
  return next == shown.count;
}

// The word that ends the here-document which this line opens, or NULL.
static const char *here_document_end(const char *line) {
  const char *arrows = strstr(line, "<<");
  if (arrows == NULL || arrows[2] == '<') {
    return NULL;
  }
  const char *word = arrows + 2 + strspn(arrows + 2, " '\"");
  return text_of("%.*s", (int)strcspn(word, " '\""), word);
}

// Reads from the line after the opening fence at `*at`, and leaves `*at` on the closing one.
static block read_block(const char *page, line_list lines, size_t *at) {
  block found = {0};
  size_t indent = strspn(lines.items[*at], " ");
  const char *awaited = NULL;
  command *last = NULL;
  for (++*at; *at < lines.count && fence_language(lines.items[*at]) == NULL; ++*at) {
    size_t blanks = strspn(lines.items[*at], " ");
    const char *line = lines.items[*at] += blanks < indent ? blanks : indent;
    if (last != NULL && (awaited != NULL || last->text[strlen(last->text) - 1] == '\\')) {
      last->text = text_of("%s\n%s", last->text, line);
      last->shown.items++;
      awaited = awaited != NULL && strcmp(line, awaited) != 0 ? awaited : NULL;
    } else if (strncmp(line, "$ ", 2) == 0) {
      cr_assert_lt(found.count, MAX_COMMANDS);
      last = &found.commands[found.count++];
      *last = (command){*at + 1, line + 2, {lines.items + *at + 1, 0}};
      awaited = here_document_end(line);
    } else {
      cr_assert_not_null(last, "%s:%zu: a console block must start with \"$ \"", page, *at + 1);
      last->shown.count++;
    }
  }
  return found;
}

static const char *run_block(const block *found) {
  const char *script = "";
  for (size_t i = 0; i < found->count; i++) {
    // The last step gives the status back, for a page that shows `echo $?`.
    script = text_of("%s%s\nlast=$?; printf '" MARK "%%d" MARK "' $last; (exit $last)\n", script,
                     found->commands[i].text);
  }
  return RUN("tests/docs/in_copy.sh", scratch_path("lcdverify"), lcdverify_path(),
             scratch_file("block.sh", script))
      .out;
}

static bool shows_some_output(const command *each) {
  for (size_t i = 0; i < each->shown.count; i++) {
    if (!is_elision(each->shown.items[i])) {
      return true;
    }
  }
  return false;
}

// The tool, of those that `make test` does not install, which is absent and named in `printed`.
static const char *absent_tool(const char *printed) {
  static const struct {
    const char *name, *program;
  } tools[] = {{"ghdl", "ghdl"},
               {"yosys", "yosys"},
               {"z3", "z3"},
               {"nextpnr", "nextpnr-ice40"},
               {"icestorm", "icepack"},
               {"sigrok-cli", "sigrok-cli"},
               {"xmllint", "xmllint"},
               {"fusesoc", "fusesoc"},
               {"cocotb", "cocotb-config"}};
  for (size_t i = 0; i < LCDV_COUNT(tools); i++) {
    block probe = {{{.text = text_of("command -v %s >/dev/null", tools[i].program)}}, 1};
    if (strcasestr(printed, tools[i].name) != NULL &&
        strcmp(run_block(&probe), MARK "0" MARK) != 0) {
      return tools[i].name;
    }
  }
  return NULL;
}

static void check_block(const char *page, const block *found, page_verdict *verdict) {
  const char *rest = run_block(found);
  for (const command *each = found->commands; each < found->commands + found->count; each++) {
    size_t length = strcspn(rest, MARK);
    const char *printed = text_of("%.*s", (int)length, rest);
    char *end = NULL;
    long status = rest[length] != '\0' ? strtol(rest + length + 1, &end, 10) : 0;
    const char *fault = end == NULL                               ? "ended the shell"
                        : status != 0 && !shows_some_output(each) ? "failed"
                        : !output_matches(each->shown, split_lines(printed))
                            ? "does not print what is shown"
                            : NULL;
    if (fault == NULL) {
      rest = end + 1;
      continue;
    }
    const char *tool = absent_tool(printed);
    if (tool != NULL) {
      verdict->skipped =
          text_of("%s%s:%zu: %s is not installed\n", verdict->skipped, page, each->line, tool);
    } else {
      verdict->faults =
          text_of("%s%s:%zu: `%s` %s. With status %ld it printed:\n%.6000s\n", verdict->faults,
                  page, each->line, each->text, fault, status, printed);
    }
    return;
  }
}

page_verdict run_console_blocks(const char *page) {
  page_verdict verdict = {"", ""};
  line_list lines = split_lines(read_file(page, NULL));
  for (size_t at = 0; at < lines.count; at++) {
    const char *language = fence_language(lines.items[at]);
    if (language != NULL && strcmp(language, "console") == 0) {
      block found = read_block(page, lines, &at);
      check_block(page, &found, &verdict);
    }
  }
  return verdict;
}
