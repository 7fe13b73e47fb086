// What lies behind the public header's display handle.
#ifndef C_MODEL_API_HANDLE_H
#define C_MODEL_API_HANDLE_H

#include "c_model/display.h"
#include "c_model/lcdverify.h"

struct lcdverify_display {
  lcdv_display *core;
  lcdv_time now;
  unsigned selected; // a bit for each chip
  bool finished;
  bool picture_is_current;
  lcdv_picture picture;
  lcdv_screen_text text;
};

static inline int lcdv_lowest_selected(const lcdverify_display *display) {
  return display->selected == 2;
}

#endif
