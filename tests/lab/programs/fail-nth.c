// SPDX-License-Identifier: GPL-2.0-only
/*
 * fail-nth N FILE TEXT
 *
 * Opens FILE and writes TEXT while the kernel's Nth allocation fails. Prints
 * the error's name or "ok", or "untouched" if there were not that many.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int fd, error, control = open("/proc/thread-self/fail-nth", O_RDWR);
	char left[16] = "";

	if (argc != 4 || control < 0)
		errx(2, "usage: fail-nth N FILE TEXT, on a kernel with fault injection");

	if (write(control, argv[1], strlen(argv[1])) < 0)
		err(1, "fail-nth");
	fd = open(argv[2], O_WRONLY);
	error = fd < 0 || write(fd, argv[3], strlen(argv[3])) < 0 ? errno : 0;
	if (pread(control, left, sizeof(left) - 1, 0) < 0 || write(control, "0", 1) < 0)
		err(1, "fail-nth");

	return puts(left[0] != '0' ? "untouched" : error ? strerrorname_np(error) : "ok") < 0;
}
