/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_CHARDEV_H
#define INTDISP_CHARDEV_H

#include <linux/fs.h>

extern const struct file_operations intdisp_fops;

#endif
