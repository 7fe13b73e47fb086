#include "vcd/read/read_ahead.h"

#include <pthread.h>
#include <stdlib.h>

enum { RING_SIZE = 8 };

struct read_ahead {
  const trace_reader *reader;
  void *state;
  pthread_t thread;
  bool has_thread;

  pthread_mutex_t lock; // guards what follows, but for the batches between `taken` and `filled`
  pthread_cond_t changed;
  size_t filled, taken; // the consumer still holds batch `taken - 1`
  bool failed, abandoned;
  failure why;
  event_batch *ring[RING_SIZE]; // each made when it is first needed
};

read_ahead *read_ahead_new(const trace_reader *reader, void *state) {
  read_ahead *self = allocate(sizeof *self);
  self->reader = reader;
  self->state = state;
  pthread_mutex_init(&self->lock, NULL);
  pthread_cond_init(&self->changed, NULL);
  return self;
}

// Returns whether more is to be read.
static bool fill_next(read_ahead *self) {
  if (self->filled < RING_SIZE) {
    self->ring[self->filled] = reallocate(NULL, sizeof(event_batch));
  }
  event_batch *batch = self->ring[self->filled % RING_SIZE];
  batch->count = 0;
  bool read = self->reader->fill(self->state, batch, &self->why);
  bool goes_on = read && !batch->is_last;
  pthread_mutex_lock(&self->lock);
  self->filled += read;
  self->failed = !read;
  pthread_cond_signal(&self->changed);
  while (goes_on && !self->abandoned && self->filled - self->taken >= RING_SIZE - 1) {
    pthread_cond_wait(&self->changed, &self->lock);
  }
  goes_on &= !self->abandoned;
  pthread_mutex_unlock(&self->lock);
  return goes_on;
}

static void *fill_all(void *self) {
  while (fill_next(self)) {
  }
  return NULL;
}

const event_batch *read_ahead_next(read_ahead *self, failure *why) {
  if (!self->has_thread && self->taken > 0) {
    self->has_thread = pthread_create(&self->thread, NULL, fill_all, self) == 0;
  }
  if (!self->has_thread) {
    fill_next(self);
  }
  pthread_mutex_lock(&self->lock);
  while (self->taken == self->filled && !self->failed) {
    pthread_cond_wait(&self->changed, &self->lock);
  }
  const event_batch *batch = NULL;
  if (self->taken < self->filled) {
    batch = self->ring[self->taken++ % RING_SIZE];
  } else {
    *why = self->why;
  }
  if (self->filled - self->taken <= RING_SIZE / 2) { // fewer wake-ups than one for each batch
    pthread_cond_signal(&self->changed);
  }
  pthread_mutex_unlock(&self->lock);
  return batch;
}

void read_ahead_free(read_ahead *self) {
  if (!self) {
    return;
  }
  if (self->has_thread) {
    pthread_mutex_lock(&self->lock);
    self->abandoned = true;
    pthread_cond_signal(&self->changed);
    pthread_mutex_unlock(&self->lock);
    pthread_join(self->thread, NULL);
  }
  pthread_cond_destroy(&self->changed);
  pthread_mutex_destroy(&self->lock);
  for (size_t i = 0; i < RING_SIZE; i++) {
    free(self->ring[i]);
  }
  free(self);
}
