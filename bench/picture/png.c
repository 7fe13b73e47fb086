// PNG through libpng. A picture drawn like an LCD carries its layout in a text chunk, which is how
// it reads back as dots.
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "bench/picture/formats.h"
#include "bench/picture/lcd_look.h"

#define LAYOUT_KEY "lcdverify"

enum { MAX_PIXELS_A_SIDE = 4096, MAX_CHUNK_SIZE = 1 << 20, HALF_BRIGHT = 128 };

static void on_error(png_structp png, png_const_charp message) {
  fail(png_get_error_ptr(png), "bad PNG: %s", message);
  png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message) {
  (void)png;
  (void)message;
}

typedef struct {
  const uint8_t *bytes;
  size_t left;
} source;

static void read_bytes(png_structp png, png_bytep out, size_t size) {
  source *in = png_get_io_ptr(png);
  if (size > in->left) {
    png_error(png, "the file ends early");
  }
  memcpy(out, in->bytes, size);
  in->bytes += size;
  in->left -= size;
}

// A transparent pixel shows white paper.
static lcd_colour colour_at(png_structp png, png_infop info, int x, int y) {
  size_t channels = png_get_channels(png, info);
  const uint8_t *pixel = png_get_rows(png, info)[y] + (size_t)x * channels;
  int alpha = channels == 4 ? pixel[3] : 255;
  uint8_t shown[3];
  for (int i = 0; i < 3; i++) {
    shown[i] = (uint8_t)(255 - (255 - pixel[i]) * alpha / 255);
  }
  return (lcd_colour){shown[0], shown[1], shown[2]};
}

static uint8_t dot_by_darkness(lcd_colour colour) {
  int brightness = (299 * colour.red + 587 * colour.green + 114 * colour.blue) / 1000;
  return brightness < HALF_BRIGHT ? LCDV_DOT_ON : LCDV_DOT_OFF;
}

static bool find_layout(png_structp png, png_infop info, lcd_layout *layout) {
  png_textp texts = NULL;
  int count = png_get_text(png, info, &texts, NULL);
  for (int i = 0; i < count; i++) {
    // The field widths keep every product of these numbers within an int.
    if (strcmp(texts[i].key, LAYOUT_KEY) == 0 &&
        sscanf(texts[i].text, "dots=%3dx%3d cell=%2dx%2d pitch=%2d margin=%2d", &layout->columns,
               &layout->rows, &layout->cell_width, &layout->cell_height, &layout->pitch,
               &layout->margin) == 6) {
      return layout->pitch > 1 && layout->margin >= 0 && layout->cell_width >= 0 &&
             layout->cell_height >= 0 &&
             lcd_image_width(layout) == (int)png_get_image_width(png, info) &&
             lcd_image_height(layout) == (int)png_get_image_height(png, info);
    }
  }
  return false;
}

static bool take_dots(png_structp png, png_infop info, lcdv_picture *picture, failure *why) {
  lcd_layout layout;
  bool drawn = find_layout(png, info, &layout);
  if (!drawn) {
    layout = (lcd_layout){.columns = (int)png_get_image_width(png, info),
                          .rows = (int)png_get_image_height(png, info),
                          .pitch = 1};
  }
  if (!picture_start(picture, layout.columns, layout.rows, why)) {
    return false;
  }
  picture->cell_width = layout.cell_width;
  picture->cell_height = layout.cell_height;
  int middle = (layout.pitch - 1) / 2;
  for (int y = 0; y < layout.rows; y++) {
    for (int x = 0; x < layout.columns; x++) {
      lcd_colour colour =
          colour_at(png, info, lcd_left_of(&layout, x) + middle, lcd_top_of(&layout, y) + middle);
      bool grey = drawn && memcmp(&colour, &lcd_palette[LCDV_DOT_UNKNOWN], sizeof colour) == 0;
      picture->dots[y][x] = grey ? LCDV_DOT_UNKNOWN : dot_by_darkness(colour);
    }
  }
  return true;
}

static bool decode(png_structp png, png_infop info, source *in) {
  if (setjmp(png_jmpbuf(png))) {
    return false;
  }
  png_set_read_fn(png, in, read_bytes);
  png_set_user_limits(png, MAX_PIXELS_A_SIDE, MAX_PIXELS_A_SIDE);
  png_set_chunk_malloc_max(png, MAX_CHUNK_SIZE);
  png_read_png(png, info, PNG_TRANSFORM_EXPAND | PNG_TRANSFORM_STRIP_16 | PNG_TRANSFORM_GRAY_TO_RGB,
               NULL);
  return true;
}

bool png_parse(const uint8_t *bytes, size_t size, lcdv_picture *picture, failure *why) {
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, why, on_error, on_warning);
  png_infop info = png_create_info_struct(png);
  source in = {bytes, size};
  bool ok = info == NULL ? fail(why, "libpng could not start")
                         : decode(png, info, &in) && take_dots(png, info, picture, why);
  png_destroy_read_struct(&png, &info, NULL);
  return ok;
}

static bool encode(png_structp png, png_infop info, FILE *stream, const lcd_layout *layout,
                   const uint8_t *pixels) {
  if (setjmp(png_jmpbuf(png))) {
    return false;
  }
  png_uint_32 width = (png_uint_32)lcd_image_width(layout);
  png_uint_32 height = (png_uint_32)lcd_image_height(layout);
  png_init_io(png, stream);
  png_set_IHDR(png, info, width, height, 4, PNG_COLOR_TYPE_PALETTE, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_color palette[INK_COUNT];
  for (int i = 0; i < INK_COUNT; i++) {
    palette[i] = (png_color){lcd_palette[i].red, lcd_palette[i].green, lcd_palette[i].blue};
  }
  png_set_PLTE(png, info, palette, INK_COUNT);
  char key[] = LAYOUT_KEY;
  char value[128];
  snprintf(value, sizeof value, "dots=%dx%d cell=%dx%d pitch=%d margin=%d", layout->columns,
           layout->rows, layout->cell_width, layout->cell_height, layout->pitch, layout->margin);
  png_set_text(png, info, &(png_text){PNG_TEXT_COMPRESSION_NONE, key, value}, 1);
  png_write_info(png, info);
  png_set_packing(png);
  for (size_t y = 0; y < height; y++) {
    png_write_row(png, pixels + y * width);
  }
  png_write_end(png, NULL);
  return true;
}

bool picture_write_png(FILE *stream, const lcdv_picture *picture, failure *why) {
  lcd_layout layout = lcd_layout_of(picture);
  uint8_t *pixels = allocate((size_t)lcd_image_width(&layout) * (size_t)lcd_image_height(&layout));
  lcd_draw(&layout, picture, pixels);
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, why, on_error, on_warning);
  png_infop info = png_create_info_struct(png);
  bool ok = info == NULL ? fail(why, "libpng could not start")
                         : encode(png, info, stream, &layout, pixels) || ferror(stream);
  png_destroy_write_struct(&png, &info);
  free(pixels);
  return ok;
}
