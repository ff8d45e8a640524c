#include "loop/trace.h"

#include "core/base/output.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <regex.h>
#include <sys/stat.h>
#include <unistd.h>

static bool refuse(const char *path, struct mdt_error *error)
{
    return MDT_FAIL(error, MDT_EXIT_SYSTEM, "cannot write the trace %s: %s", path, strerror(errno));
}

static bool remove_old_files(DIR *listing)
{
    regex_t ours;
    if (regcomp(&ours,
                "^[1-8]-(delaunay|dilation|enum|thresholds|separate|cnf|solver|certify)"
                "(-[0-9]{6,})?\\.(in|out)$",
                REG_EXTENDED | REG_NOSUB) != 0)
        mdt_die(MDT_EXIT_SYSTEM, "out of memory");
    bool removed = true;
    for (const struct dirent *entry; removed && (entry = readdir(listing));)
        if (regexec(&ours, entry->d_name, 0, NULL, 0) == 0)
            removed = unlinkat(dirfd(listing), entry->d_name, 0) == 0;
    regfree(&ours);
    return removed;
}

bool mdt_trace_prepare(const char *folder, struct mdt_error *error)
{
    char *path = mdt_copy_text(folder, strlen(folder));
    for (char *slash = path; *slash && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        (void)mkdir(path, 0777);
        *slash = '/';
    }
    free(path);
    DIR *listing = mkdir(folder, 0777) == 0 || errno == EEXIST ? opendir(folder) : NULL;
    bool ready = (listing && access(folder, W_OK) == 0 && remove_old_files(listing)) ||
                 refuse(folder, error);
    if (listing)
        (void)closedir(listing);
    return ready;
}

bool mdt_trace_save(const char *folder, struct mdt_trace_subject subject, const char *suffix,
                    struct mdt_span text, struct mdt_error *error)
{
    if (!folder)
        return true;
    struct mdt_output path = {0};
    mdt_put_format(&path, "%s/%d-%s", folder, subject.place, subject.name);
    if (subject.call)
        mdt_put_format(&path, "-%06zu", subject.call);
    mdt_put_format(&path, ".%s", suffix);
    int fd = open(path.text.at, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    bool saved = (fd >= 0 && mdt_write_all(fd, text.at, mdt_span_length(text))) ||
                 refuse(path.text.at, error);
    if (fd >= 0 && close(fd) != 0 && saved)
        saved = refuse(path.text.at, error);
    mdt_output_close(&path);
    return saved;
}
