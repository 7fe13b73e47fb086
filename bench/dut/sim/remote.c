#include "bench/dut/sim/remote.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "vcd/io/process.h"

typedef struct {
  sim_link *link;
  line_judge *judge;
  bool said_end;
  bool follows_error;
  link_message messages[256];
  size_t message_bytes;
  char line[1024];
  size_t line_length;
} remote;

static void serve(remote *self, int socket, const link_message *message) {
  sim_link *link = self->link;
  link->end_time = message->time;
  if (message->kind == LINK_SAYS_END) {
    self->said_end = true;
    return;
  }
  if (message->kind == LINK_SAYS_WAKE) {
    link->on_wake(link, message->time);
    link->setup.orders.stop |= link->ending != LINK_STOPPED;
  } else {
    link->on_pins(link, message->time, &message->watch);
  }
  if (message->kind == LINK_SAYS_WAKE || link->setup.answers) {
    send(socket, &link->setup.orders, sizeof link->setup.orders, MSG_NOSIGNAL);
    link->setup.orders.changed = false;
  }
}

// Both readers return false at the end of their stream.
static bool read_messages(remote *self, int socket) {
  char *bytes = (char *)self->messages;
  ssize_t count =
      read(socket, bytes + self->message_bytes, sizeof self->messages - self->message_bytes);
  if (count <= 0) {
    return false;
  }
  self->message_bytes += (size_t)count;
  size_t whole = self->message_bytes / sizeof(link_message);
  for (size_t i = 0; i < whole; i++) {
    serve(self, socket, &self->messages[i]);
  }
  self->message_bytes %= sizeof(link_message);
  memmove(bytes, &self->messages[whole], self->message_bytes);
  return true;
}

static void end_line(remote *self) {
  self->line[self->line_length] = '\0';
  if (!starts_with(self->line, "loading VPI module") &&
      !starts_with(self->line, "VPI module loaded")) {
    fprintf(stderr, "%s\n", self->line);
  }
  self->line_length = 0;
  // Icarus goes on until the next wake, but gives the time of an error in the line after it.
  const char *time = self->follows_error ? text_after(self->line, " Time: ", " ") : NULL;
  if (time != NULL) {
    self->link->error_time = strtoll(time, NULL, 10);
  }
  link_ending meaning = self->judge(self->line);
  self->follows_error = meaning > self->link->ending;
  if (self->follows_error) {
    self->link->ending = meaning;
    snprintf(self->link->message, sizeof self->link->message, "%s", self->line);
  }
}

static bool read_output(remote *self, int pipe) {
  char text[4096];
  ssize_t count = read(pipe, text, sizeof text);
  for (ssize_t i = 0; i < count; i++) {
    if (text[i] != '\n') {
      self->line[self->line_length++] = text[i];
    }
    if (text[i] == '\n' || self->line_length == sizeof self->line - 1) {
      end_line(self);
    }
  }
  if (count <= 0 && self->line_length != 0) {
    end_line(self);
  }
  return count > 0;
}

static void converse(remote *self, int socket, int output) {
  send(socket, &self->link->setup, sizeof self->link->setup, MSG_NOSIGNAL);
  self->link->setup.orders.changed = false;
  struct pollfd streams[] = {{output, POLLIN, 0}, {socket, POLLIN, 0}};
  while (streams[0].fd >= 0 || streams[1].fd >= 0) {
    if (poll(streams, LCDV_COUNT(streams), -1) < 0) {
      continue;
    }
    if (streams[0].revents != 0 && !read_output(self, output)) {
      streams[0].fd = -1;
    }
    if (streams[1].revents != 0 && !read_messages(self, socket)) {
      streams[1].fd = -1;
    }
  }
}

bool remote_run(text_list arguments, line_judge *judge, sim_link *link, failure *why) {
  int sockets[2];
  int output[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0 ||
      pipe2(output, O_CLOEXEC) != 0) {
    return fail(why, "cannot talk to %s: %s", arguments.items[0], strerror(errno));
  }
  pid_t child;
  process_setup setup = {.input = sockets[1], .output = output[1], .errors = output[1]};
  bool started = process_start(arguments.items, &setup, &child, why);
  close(sockets[1]);
  close(output[1]);
  remote self = {link, judge};
  if (started) {
    converse(&self, sockets[0], output[0]);
  }
  close(sockets[0]);
  close(output[0]);
  if (!started) {
    return false;
  }
  int status = process_wait(child);
  if (link->ending != LINK_STOPPED) {
    return true;
  }
  if (!self.said_end || status > 1) {
    return fail(why, "%s broke off with status %d", arguments.items[0], status);
  }
  if (status != 0 || !link->setup.orders.stop) {
    link->ending = status != 0 ? LINK_DESIGN_ERROR : LINK_FINISHED;
    snprintf(link->message, sizeof link->message, status != 0 ? "$fatal or $stop" : "$finish");
  }
  return true;
}
