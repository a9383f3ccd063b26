# SPDX-License-Identifier: GPL-2.0-only
# The manual's lists, for update-manual. The arguments are "parts", or "packages" or
# "hazards" and a module.

function short_name(i) {
	return substr(part_compatible[i], index(part_compatible[i], ",") + 1)
}

function first_number(i) {
	return substr(part_names[i], 1, index(part_names[i], " ") - 1)
}

function config_line(i,    overlay) {
	overlay = part_overlay[i]
	if (overlay == "-")
		return "none; [write one](getting-started.md#your-own-wiring)"
	if (!sub(/,/, ",part=" short_name(i) ",", overlay))
		overlay = overlay ",part=" short_name(i)
	return "`dtoverlay=intdisp-" overlay "`"
}

function print_parts(    i, basis, page) {
	basis["sheet"] = "its sheet"
	basis["relative"] = "a relative's"
	basis["hobby"] = "hobby code"
	print "| Printed on the part | Compatible | Line for `config.txt` | Rests on |\n|---|---|---|---|"
	for (i = 1; i <= num_parts; i++) {
		page = part_module[i] == "dl2416" ? "dl2416t" : part_module[i]
		print "| " part_names[i] " | [`" part_compatible[i] "`](" page ".md) | " config_line(i) " | " \
			basis[part_basis[i]] " |"
	}
}

function family_name(i,    name) {
	name = toupper(short_name(i))
	gsub(/X/, "x", name)
	return name
}

# The module's rows whose field has WORD, by their first number or by family; or "all"
function parts_with(module, fields, word, by_family,    i, name, names, all, seen) {
	all = 1
	for (i = 1; i <= num_parts; i++) {
		if (part_module[i] != module)
			continue
		name = by_family ? family_name(i) : first_number(i)
		if (!index(" " fields[i] " ", " " word " "))
			all = 0
		else if (!seen[name]++)
			names = names (names == "" ? "" : ", ") name
	}
	return all ? "all" : names
}

# The module's first package has a table of its own.
function print_packages(module,    i, pin, pins, seen, count) {
	print "| Parts, and their other colours | Pins |\n|---|---|"
	for (i = 1; i <= num_parts; i++) {
		if (part_module[i] != module || seen[part_package[i]]++ || !count++)
			continue
		choose_part(first_number(i))
		pins = ""
		for (pin = 1; pin <= num_pins; pin++) {
			if (pin_name[pin] != "-")
				pins = pins (pins == "" ? "" : ", ") pin " " pin_name[pin]
		}
		print "| " parts_with(module, part_package, part_package[i]) " | " pins " |"
	}
}

function print_hazards(module,    file, row, names) {
	file = ENVIRON["INTDISP_SHARE"] "/hazards"
	while ((getline row <file) > 0) {
		if (split(row, field, "\t") == 3 && (names = parts_with(module, part_traits, field[1], 1)) != "")
			print "- " (names == "all" ? "" : "**" names ":** ") field[3]
	}
}

BEGIN {
	if (ARGV[1] == "parts")
		print_parts()
	else if (ARGV[1] == "packages")
		print_packages(ARGV[2])
	else
		print_hazards(ARGV[2])
}
