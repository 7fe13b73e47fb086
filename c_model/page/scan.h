// Which RAM column each segment output shows, and which RAM line each common.
#ifndef C_MODEL_PAGE_SCAN_H
#define C_MODEL_PAGE_SCAN_H

#include "c_model/page/state.h"

// Entries of a scan that are no column or line.
enum { PAGE_SCAN_UNKNOWN = -1, PAGE_SCAN_IDLE = -2 };

typedef struct {
  int width;
  int height;
  int columns[LCDV_PICTURE_MAX_WIDTH];
  int lines[LCDV_PICTURE_MAX_HEIGHT]; // 8 x page + bit, so the icon line follows the last page
} page_scan;

void lcdv_page_scan(const lcdv_model *model, page_scan *scan);
void lcdv_page_render(const lcdv_model *model, lcdv_picture *grid);

// Whether the chip must drive the commons itself, and has been told to drive none.
bool lcdv_page_lacks_commons(const lcdv_model *model);
// The first unknown register that the picture depends on, or PAGE_REGISTER_COUNT.
page_register lcdv_page_unknown_setting(const lcdv_model *model);

#endif
