// What must not outlive the program when a signal ends it: draft files and child processes.
#ifndef VCD_IO_CLEANUP_H
#define VCD_IO_CLEANUP_H

#include <sys/types.h>

// Catches the signals that ask a program to end. Only the command calls this, never a library.
void cleanup_on_signals(void);

// The path must stay valid until it is forgotten.
void cleanup_remember_file(const char *path);
void cleanup_forget_file(const char *path);

// The program's one scratch folder, with all that it holds; NULL once it is gone.
void cleanup_remember_folder(const char *path);

// The child's whole process group is stopped.
void cleanup_remember_child(pid_t child);
void cleanup_forget_child(pid_t child);

// Does what a signal would, for a program that must end at once.
void cleanup_now(void);

// For a forked worker: the parent's files and children are not its own.
void cleanup_forget_all(void);

#endif
