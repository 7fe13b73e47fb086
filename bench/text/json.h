// What every JSON writer needs beyond cJSON.
#ifndef BENCH_TEXT_JSON_H
#define BENCH_TEXT_JSON_H

#include <cjson/cJSON.h>
#include <stdio.h>

// These two take text that may not be valid UTF-8.
cJSON *json_of_text(const char *text);
void json_add_text(cJSON *object, const char *key, const char *text);
// Prints the object on one line, and deletes it.
void json_put_line(FILE *out, cJSON *object);

#endif
