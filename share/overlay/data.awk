# SPDX-License-Identifier: GPL-2.0-only
# Reads ../parts, ../packages and ../hazards, and knows the Raspberry Pi's header.

function plain(name) {
	name = toupper(name)
	gsub(/[- ]/, "", name)
	return name
}

function read_parts(    file, row, names, i, n) {
	file = ENVIRON["INTDISP_SHARE"] "/parts"
	while ((getline row <file) > 0) {
		if (row !~ /^[a-z]/)
			continue
		split(row, field, "\t")
		part_compatible[++num_parts] = field[1]
		part_module[num_parts] = field[2]
		part_package[num_parts] = field[3]
		part_overlay[num_parts] = field[4]
		part_basis[num_parts] = field[5]
		part_traits[num_parts] = field[6]
		part_names[num_parts] = field[7]
		n = split(field[7], names, ", ")
		for (i = 1; i <= n; i++) {
			sub(/ .*/, "", names[i])
			part_of[plain(names[i])] = num_parts
			printed[plain(names[i])] = names[i]
			printed_in_order[++num_printed] = names[i]
		}
		# A compatible will do as a name too.
		sub(/.*,/, "", field[1])
		if (!(plain(field[1]) in part_of)) {
			part_of[plain(field[1])] = num_parts
			printed[plain(field[1])] = names[1]
		}
	}

	file = ENVIRON["INTDISP_SHARE"] "/packages"
	while ((getline row <file) > 0) {
		if (split(row, field, "\t") == 5 && row ~ /^[a-z]/)
			package_row[field[1]] = row
	}
}

# Sets all that the rest needs to know of the part.
function choose_part(name,    words, i, pair) {
	part = part_of[plain(name)]
	part_name = printed[plain(name)]
	split(package_row[part_package[part]], field, "\t")
	cells = field[2]
	least["A"] = field[3]
	example = field[5]
	num_pins = split(field[4], words, " ")
	for (i = 1; i <= num_pins; i++) {
		pin_role[i] = pair[split(words[i], pair, "=")]
		pin_name[i] = pair[1]
		if (pin_role[i] ~ /^[A-Z]/) {
			role_of[pin_name[i]] = pin_role[i]
			name_of[pin_role[i]] = pin_name[i]
			most[signal_of(pin_role[i])]++
		}
	}

	for (i = split(part_traits[part], words, " "); i; i--) {
		if (split(words[i], pair, "=") == 1)
			pair[2] = 1
		trait[pair[1]] = pair[2]
	}
	parallel = "WR" in most
	chained = "RS" in most
}

function signal_of(role) {
	return role ~ /^[DA][0-9]$/ ? substr(role, 1, 1) : role
}

function header_pin(bcm,    pins) {
	split("27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13", pins, " ")
	return pins[bcm + 1]
}

# Until the driver starts and after power-off, a Pi pulls these down and the rest up.
function rests_low(bcm) {
	return bcm >= 9
}

BEGIN {
	num_signals = split("D DATA SDCLK A SEL RS WR LOAD CE RD RST FL CU CUE BL VCC", signals, " ")
	split("data data clock address select rs write load ce read reset flash cursor cursor-enable blank",
		field, " ")
	for (i = 1; i <= num_signals; i++) {
		property_of[signals[i]] = field[i] "-gpios"
		active_low[signals[i]] = signals[i] ~ /^(WR|LOAD|CE|RD|RST|FL|CU|BL)$/
	}
	MOST_MODULES = 32
	read_parts()
}
