#include "bench/dut/design/verilog_text.h"

#include <ctype.h>
#include <string.h>

#include "bench/dut/files.h"

// A word, a string or one other character. Its length is 0 at the end of the text.
typedef struct {
  const char *start;
  size_t length;
} token;

static bool is_word_letter(char letter) {
  return isalnum((unsigned char)letter) || letter == '_' || letter == '$';
}

static const char *past_comments(const char *at) {
  for (;;) {
    at += strspn(at, " \t\r\n\f");
    if (starts_with(at, "//")) {
      at += strcspn(at, "\n");
    } else if (starts_with(at, "/*")) {
      const char *end = strstr(at + 2, "*/");
      at = end != NULL ? end + 2 : at + strlen(at);
    } else {
      return at;
    }
  }
}

static token after(token before) {
  const char *start = past_comments(before.start + before.length);
  const char *end = start;
  while (is_word_letter(*end)) {
    end++;
  }
  if (*start == '"') {
    for (end++; *end != '\0' && *end != '"' && *end != '\n'; end++) {
      end += *end == '\\' && end[1] != '\0';
    }
    end += *end == '"';
  }
  end += end == start && *end != '\0';
  return (token){start, (size_t)(end - start)};
}

static token first_token(const char *text) {
  return after((token){text, 0});
}

static bool is(token word, const char *text) {
  return strlen(text) == word.length && strncmp(word.start, text, word.length) == 0;
}

static const char *text_of_token(token word) {
  return TEXT("%.*s", (int)word.length, word.start);
}

// Collects each `.name` of the list that `open` starts, and returns the token after the list.
static token read_connections(token open, text_list *names, bool *by_position) {
  int depth = 0;
  token at = open;
  do {
    token next = after(at);
    depth += is(at, "(") + is(at, "{") - is(at, ")") - is(at, "}");
    bool starts_item = depth == 1 && (is(at, "(") || is(at, ",")) && !is(next, ")");
    if (starts_item && !is(next, "`") && (!is(next, ".") || is(after(next), "*"))) {
      *by_position = true;
    }
    if (depth == 1 && is(at, ".") && is_word_letter(*next.start)) {
      list_add_once(names, text_of_token(next));
    }
    at = next;
  } while (depth > 0 && at.length != 0);
  return at;
}

// Collects each NAME of `defparam instance.NAME = ...`.
static void read_defparams(const char *text, const char *instance, text_list *names) {
  bool inside = false;
  for (token at = first_token(text); at.length != 0; at = after(at)) {
    inside = is(at, "defparam") || (inside && !is(at, ";"));
    if (inside && is(at, instance) && is(after(at), ".")) {
      list_add_once(names, text_of_token(after(after(at))));
    }
  }
}

void find_module_uses(const char *text, const char *module, module_uses *uses) {
  token before = {text, 0};
  for (token at = first_token(text); at.length != 0; before = at, at = after(at)) {
    if (!is(at, module) || is(before, "module")) {
      continue;
    }
    token name = after(at);
    if (is(name, "#") && is(after(name), "(")) {
      name = read_connections(after(name), &uses->parameters, &uses->by_position);
    }
    if (is_word_letter(*name.start) && is(after(name), "(")) {
      uses->instances++;
      read_connections(after(name), &uses->ports, &uses->by_position);
      read_defparams(text, text_of_token(name), &uses->parameters);
    }
  }
}

// The module's name where it is defined; of length 0 if it is not.
static token definition_of(const char *text, const char *module) {
  token at = first_token(text);
  while (at.length != 0 && !(is(at, "module") && is(after(at), module))) {
    at = after(at);
  }
  return after(at);
}

bool defines_module(const char *text, const char *module) {
  return strstr(text, module) != NULL && definition_of(text, module).length != 0;
}

// Leaves an empty module of another name, on as many lines as before.
static const char *emptied(const char *text, token name, unsigned serial) {
  token end = name;
  while (end.length != 0 && !is(end, "endmodule")) {
    end = after(end);
  }
  if (is(after(end), ":")) {
    end = after(after(end));
  }
  const char *rest = end.start + end.length;
  char *breaks = lasting(allocate((size_t)(rest - name.start) + 1));
  size_t count = 0;
  for (const char *at = name.start; at < rest; at++) {
    if (*at == '\n') {
      breaks[count++] = '\n';
    }
  }
  return TEXT("%.*slcdverify_replaced_%u; endmodule %s%s", (int)(name.start - text), text, serial,
              breaks, rest);
}

bool hide_modules(const char **path, text_list modules, const char *folder, failure *why) {
  static unsigned serial;
  const char *original = modules.count != 0 ? file_contents(*path, NULL) : NULL;
  const char *text = original;
  for (size_t i = 0; i < modules.count && text != NULL; i++) {
    while (defines_module(text, modules.items[i])) {
      text = emptied(text, definition_of(text, modules.items[i]), ++serial);
    }
  }
  if (text == original) {
    return true;
  }
  text = TEXT("`line 1 \"%s\" 0\n%s", *path, text); // messages still name the user's file
  *path = TEXT("%s/%u_%s", folder, serial, basename(*path));
  return write_contents(*path, text, why);
}
