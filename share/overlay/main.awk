# SPDX-License-Identifier: GPL-2.0-only
# The arguments are what to print, the part and the words.

BEGIN {
	if (ARGV[1] == "list") {
		for (i = 1; i <= num_printed; i++)
			print printed_in_order[i]
		exit
	}

	take_words(2)
	if (ARGV[1] == "table")
		print_table()
	else if (ARGV[1] == "picture")
		print_picture()
	else
		print_source()
}
