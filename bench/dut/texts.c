#include "bench/dut/texts.h"

#include <string.h>

#include "vcd/io/text_file.h"

void *lasting(void *block) {
  static struct holder {
    void *block;
    struct holder *next;
  } * held;
  struct holder *holder = allocate(sizeof *holder);
  *holder = (struct holder){block, held};
  held = holder;
  return block;
}

void *with_room(void *items, size_t count, size_t item_size) {
  bool is_full = (count & (count - 1)) == 0; // the room doubles at each power of two
  if (items != NULL && !is_full) {
    return items;
  }
  void *larger = lasting(allocate((2 * count + 2) * item_size));
  return items != NULL ? memcpy(larger, items, count * item_size) : larger;
}

void list_add(text_list *list, const char *text) {
  APPEND(list->items, list->count, text);
}

void list_add_once(text_list *list, const char *text) {
  for (size_t i = 0; i < list->count; i++) {
    if (strcmp(list->items[i], text) == 0) {
      return;
    }
  }
  list_add(list, text);
}

void list_add_each(text_list *list, const char *prefix, text_list more) {
  for (size_t i = 0; i < more.count; i++) {
    list_add(list, TEXT("%s%s", prefix, more.items[i]));
  }
}

void list_add_array(text_list *list, const char *const texts[]) {
  for (; *texts != NULL; texts++) {
    list_add(list, *texts);
  }
}

const char *list_joined(text_list list, const char *joint) {
  size_t size = 1;
  for (size_t i = 0; i < list.count; i++) {
    size += strlen(list.items[i]) + strlen(joint);
  }
  char *joined = lasting(allocate(size));
  char *end = joined;
  for (size_t i = 0; i < list.count; i++) {
    end = stpcpy(stpcpy(end, i == 0 ? "" : joint), list.items[i]);
  }
  return joined;
}

bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

const char *text_after(const char *text, const char *before, const char *ends) {
  const char *start = strstr(text, before);
  if (start == NULL) {
    return NULL;
  }
  start += strlen(before);
  return TEXT("%.*s", (int)strcspn(start, ends), start);
}

bool split_setting(const char *text, const char *example, const char **name, const char **value,
                   failure *why) {
  size_t length = strcspn(text, "=");
  *name = text_trim(TEXT("%.*s", (int)length, text));
  *value = text_trim(TEXT("%s", text + length + (text[length] == '=')));
  return (**name != '\0' && **value != '\0') ||
         fail(why, "'%.80s' is not of the form %s", text, example);
}
