#include "bench/text/json.h"

#include <stdlib.h>

#include "bench/text/escape.h"

cJSON *json_of_text(const char *text) {
  text_buffer buffer;
  put_text(text_buffer_open(&buffer), AS_UNICODE, text);
  char *valid = text_buffer_take(&buffer);
  cJSON *string = cJSON_CreateString(valid);
  free(valid);
  return string;
}

void json_add_text(cJSON *object, const char *key, const char *text) {
  cJSON_AddItemToObject(object, key, json_of_text(text));
}

void json_put_line(FILE *out, cJSON *object) {
  char *line = cJSON_PrintUnformatted(object);
  fprintf(out, "%s\n", line != NULL ? line : "");
  cJSON_free(line);
  cJSON_Delete(object);
}
