#include "bench/dut/sim/verilator_ports.h"

#include <cjson/cJSON.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "bench/dut/files.h"
#include "bench/dut/sim/verilator_undriven.h"

// A data type, as both formats describe it.
typedef struct {
  const char *id;
  const char *kind;    // "basicdtype", "packarraydtype", ..., in either letter case
  const char *keyword; // of a basic type: "logic", "real"
  const char *element; // the type that this one refers to or is an array of, or NULL
  const char *range;   // "7:4", or NULL
  text_list members;   // their types
} data_type;

typedef struct {
  const char *name, *direction, *type;
} declared_port;

typedef struct {
  data_type *types;
  size_t type_count;
  declared_port *ports;
  size_t port_count;
} description;

static const char *attribute(const char *line, const char *name) {
  return text_after(line, TEXT(" %s=\"", name), "\"");
}

// A bound is a constant such as 32&apos;sh1.
static long xml_bound(const char *line) {
  const char *digits = strrchr(attribute(line, "name"), 'h');
  return digits != NULL ? (int32_t)strtoll(digits + 1, NULL, 16) : 0;
}

static void read_xml_type(description *self, const char *line, const char *tag) {
  data_type *last = self->type_count != 0 ? &self->types[self->type_count - 1] : NULL;
  if (strcmp(tag, "memberdtype") == 0 && last != NULL) {
    list_add(&last->members, attribute(line, "sub_dtype_id"));
  } else if (strcmp(tag, "const") == 0 && last != NULL &&
             strcmp(last->kind, "packarraydtype") == 0) {
    last->range = last->range == NULL ? TEXT("%ld", xml_bound(line))
                                      : TEXT("%s:%ld", last->range, xml_bound(line));
  } else if (strstr(tag, "dtype") != NULL && attribute(line, "id") != NULL) {
    const char *left = attribute(line, "left");
    APPEND(self->types, self->type_count,
           (data_type){attribute(line, "id"), tag, attribute(line, "name"),
                       attribute(line, "sub_dtype_id"),
                       left != NULL ? TEXT("%s:%s", left, attribute(line, "right")) : NULL});
  }
}

// Verilator writes one element a line, indented by its depth.
static void read_xml(description *self, char *text) {
  text_list lines = lines_of(text);
  bool in_top = false;
  bool in_types = false;
  for (size_t i = 0; i < lines.count; i++) {
    const char *line = lines.items[i];
    if (starts_with(line, "    <") && line[5] != ' ') {
      in_top = strstr(line, " topModule=\"1\"") != NULL;
      in_types = starts_with(line, "    <typetable");
    } else if (in_types) {
      read_xml_type(self, line, text_after(line, "<", " >"));
    } else if (in_top && starts_with(line, "      <var ") && attribute(line, "dir") != NULL) {
      APPEND(self->ports, self->port_count,
             (declared_port){attribute(line, "name"), attribute(line, "dir"),
                             attribute(line, "dtype_id")});
    }
  }
}

static const char *member(const cJSON *node, const char *name) {
  const char *value = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(node, name));
  return value != NULL ? TEXT("%s", value) : NULL;
}

static bool is_node(const cJSON *node, const char *kind) {
  const char *own = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(node, "type"));
  return own != NULL && strstr(own, kind) != NULL;
}

static void read_json_types(description *self, const cJSON *node) {
  const cJSON *child;
  if (is_node(node, "DTYPE")) {
    const char *array_range = member(node, "declRange");
    data_type type = {member(node, "addr"), member(node, "type"), member(node, "keyword"),
                      member(node, "refDTypep"),
                      array_range != NULL ? array_range + 1 : member(node, "range")};
    cJSON_ArrayForEach(child, cJSON_GetObjectItem(node, "membersp")) {
      list_add(&type.members, member(child, "dtypep"));
    }
    if (type.element == NULL && type.keyword == NULL && type.members.count == 0) {
      type.element = member(node, "dtypep");
    }
    APPEND(self->types, self->type_count, type);
  }
  cJSON_ArrayForEach(child, node) {
    read_json_types(self, child);
  }
}

static void read_json(description *self, const char *text) {
  cJSON *root = cJSON_Parse(text);
  const cJSON *top = cJSON_GetObjectItem(root, "modulesp");
  top = top != NULL ? top->child : NULL;
  while (top != NULL && !is_node(top, "MODULE")) { // packages may come first
    top = top->next;
  }
  const cJSON *node;
  cJSON_ArrayForEach(node, cJSON_GetObjectItem(top, "stmtsp")) {
    const char *direction = is_node(node, "VAR") ? member(node, "direction") : NULL;
    if (direction != NULL && strcmp(direction, "NONE") != 0) {
      APPEND(self->ports, self->port_count,
             (declared_port){member(node, "name"), direction, member(node, "dtypep")});
    }
  }
  read_json_types(self, root);
  cJSON_Delete(root);
}

static const data_type *type_with_id(const description *self, const char *id) {
  for (size_t i = 0; i < self->type_count && id != NULL; i++) {
    if (self->types[i].id != NULL && strcmp(self->types[i].id, id) == 0) {
      return &self->types[i];
    }
  }
  return NULL;
}

// The type as one vector. A vector of bits keeps its declared range; others count down to 0.
static design_port shape_of(const description *self, const char *id, int depth) {
  const design_port other = {.type = PORT_OTHER};
  const data_type *type = depth < 64 ? type_with_id(self, id) : NULL;
  if (type == NULL || strcasestr(type->kind, "unpack") != NULL) {
    return other;
  }
  design_port shape = {.has_range = type->range != NULL};
  if (shape.has_range) {
    char *colon = NULL;
    shape.left = (int)strtol(type->range, &colon, 10);
    shape.right = (int)strtol(colon + (*colon == ':'), NULL, 10);
  }
  shape.width = abs(shape.left - shape.right) + 1;
  if (strcasecmp(type->kind, "basicdtype") == 0) {
    const char *keyword = type->keyword != NULL ? type->keyword : "";
    return strstr(keyword, "real") != NULL || strcmp(keyword, "string") == 0 ? other : shape;
  }
  int width = 0;
  for (size_t i = 0; i < type->members.count; i++) {
    int own = shape_of(self, type->members.items[i], depth + 1).width;
    width = strcasestr(type->kind, "union") != NULL ? own : width + own;
  }
  if (type->members.count == 0) {
    design_port element = shape_of(self, type->element, depth + 1);
    if (!shape.has_range || element.width <= 1) {
      return shape.has_range && element.width == 1 ? shape : element;
    }
    width = shape.width * element.width;
  }
  return width > 0 ? (design_port){.has_range = true, .left = width - 1, .width = width} : other;
}

bool verilator_read_ports(const char *path, port_list *ports, failure *why) {
  char *text = file_contents(path, NULL);
  if (text == NULL) {
    return fail(why, "Verilator wrote no description of the design");
  }
  text_list undriven = verilator_cut_undriven(text);
  ports->has_pulls = strstr(text, "<pull ") != NULL || strstr(text, "\"PULL\"") != NULL ||
                     strstr(text, "\"TRI0\"") != NULL;
  description self = {0};
  if (text[0] == '<') {
    read_xml(&self, text);
  } else {
    read_json(&self, text);
  }
  for (size_t i = 0; i < self.port_count; i++) {
    const declared_port *declared = &self.ports[i];
    design_port port = shape_of(&self, declared->type, 0);
    port.name = declared->name;
    port.direction = strcasecmp(declared->direction, "output") == 0  ? PORT_OUTPUT
                     : strcasecmp(declared->direction, "inout") == 0 ? PORT_INOUT
                                                                     : PORT_INPUT;
    ports_add(ports, port);
  }
  verilator_read_undriven(undriven, ports);
  return true;
}
