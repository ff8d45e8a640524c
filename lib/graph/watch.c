#include "graph/watch.h"

#include "core/base/memory.h"
#include "core/base/threads.h"

#include <errno.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>

static const double silent_seconds = 1;
static const double refresh_seconds = 0.1;

static _Atomic int caught;

static void note_signal(int number)
{
    caught = number;
}

void mdt_watch_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_flags = SA_RESTART | (int)SA_RESETHAND};
    action.sa_handler = note_signal;
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < MDT_COUNT(numbers); i++) {
        /* A shell ignores SIGINT for every background job, yet `kill -INT` should stop the work. */
        struct sigaction usual;
        if (sigaction(numbers[i], NULL, &usual) ||
            ((numbers[i] == SIGINT || usual.sa_handler != SIG_IGN) &&
             sigaction(numbers[i], &action, NULL)))
            mdt_die(MDT_EXIT_SYSTEM, "cannot watch for signals: %s", strerror(errno));
    }
}

bool mdt_is_due(struct mdt_watch *watch)
{
    watch->stopped = watch->stopped || caught || mdt_now() >= watch->deadline;
    return watch->stopped;
}

void mdt_show_work(struct mdt_watch *watch, const char *format, ...)
{
    double now = watch->visible ? mdt_now() : 0;
    if (now - watch->started < silent_seconds || now - watch->shown < refresh_seconds)
        return;
    watch->shown = now;
    char text[68];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "\r%7.1f s  %s\033[K", now - watch->started, text);
}

void mdt_erase_work(struct mdt_watch *watch)
{
    if (watch->shown > 0)
        (void)fputs("\r\033[K", stderr);
    watch->shown = 0;
}

void mdt_raise_watched_signal(void)
{
    if (caught)
        (void)raise(caught);
}
