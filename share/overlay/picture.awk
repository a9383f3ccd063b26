# SPDX-License-Identifier: GPL-2.0-only
# Draws the wiring as SVG: the header and any other chips on the left, the first module
# on the right. Wires leave the left at multiples of ten and reach the right in between,
# so no two run along each other.

function xml(text) {
	text = visible(text)
	gsub(/&/, "\\&amp;", text)
	gsub(/</, "\\&lt;", text)
	gsub(/>/, "\\&gt;", text)
	# What is not UTF-8 would make the whole file unreadable.
	if (text !~ /^([\001-\177]|[\302-\337][\200-\277]|[\340-\357][\200-\277][\200-\277]|[\360-\364][\200-\277][\200-\277][\200-\277])*$/)
		gsub(/[\200-\377]/, "?", text)
	return text
}

function draw(element) {
	drawing[++num_elements] = element
}

function draw_text(x, y, text, attributes) {
	draw(sprintf("<text x=\"%d\" y=\"%d\"%s>%s</text>", x, y, attributes == "" ? "" : " " attributes, xml(text)))
}

function draw_box(x, y, width, height, fill) {
	draw(sprintf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"4\" fill=\"%s\"/>",
		x, y, width, height, fill))
}

function draw_dot(x, y, radius, fill) {
	draw(sprintf("<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\"/>", x, y, radius, fill))
}

function draw_path(path, colour) {
	draw("<path d=\"" path "\" fill=\"none\" stroke=\"" colour "\" stroke-width=\"1.6\"/>")
}

function colour_of(to, name) {
	if (to == VOLTS_5 || to == VOLTS_3 || to == GROUND)
		return to == GROUND ? "#222" : to == VOLTS_5 ? "#d22" : "#e80"
	return name ~ /^D[0-7]$/ ? "#26c" : name ~ /^A[0-4]$/ ? "#182" : "#93b"
}

# Notes that NAME goes to a pin on the left, and so that its chip is drawn.
function use_end(to, name,    end) {
	if (split(to, end, "\t") != 2)
		return
	if (!(to in end_colour)) {
		end_colour[to] = colour_of(to, name)
		if (!(end[1] in chip_ends))
			chips[++num_chips] = end[1]
		chip_end[end[1], ++chip_ends[end[1]]] = end[2]
	}
	if (to == VOLTS_5 || to == VOLTS_3 || to == GROUND)
		end_label[to] = to == GROUND ? "ground" : to == VOLTS_5 ? "5 V" : "3.3 V"
	else if (end_label[to] !~ /,/)
		end_label[to] = end_label[to] (end_label[to] == "" ? "" : ", ") name
}

function draw_end(to, x, y, exit_y, text) {
	end_y[to] = exit_y
	draw_path(sprintf("M%d %dV%dH%d", x, y, exit_y, LABELS_END), end_colour[to])
	draw_text(92, exit_y - 2, text, "font-size=\"8\" fill=\"" end_colour[to] "\"")
}

function draw_header(top,    pin, x, y, to) {
	draw_text(20, top - 18, "Raspberry Pi header", "font-weight=\"bold\"")
	draw_box(26, top - 12, 52, 406, "#cfe6cf")
	for (pin = 1; pin <= 40; pin++) {
		x = pin % 2 ? 40 : 64
		y = top + 20 * int((pin - 1) / 2)
		to = "header\t" pin
		if (to in end_colour)
			draw_end(to, x, y, y + 10 * (pin % 2), end_label[to] (pin in bcm_on ? " (BCM " bcm_on[pin] ")" : ""))
		draw_dot(x, y, 7, to in end_colour ? end_colour[to] : "#9a9")
		draw_text(x, y + 3, pin, "font-size=\"8\" text-anchor=\"middle\" fill=\"#fff\"")
	}
	return top + 440
}

function draw_chip(chip, top,    i, to, y) {
	draw_text(20, top - 16, chip, "font-weight=\"bold\"")
	draw_box(26, top - 10, 52, 10 * chip_ends[chip] + 10, "#333")
	for (i = 1; i <= chip_ends[chip]; i++) {
		to = chip "\t" chip_end[chip, i]
		y = top + 10 * (i - 1)
		draw_end(to, 78, y, y, end_label[to])
		draw_text(74, y + 3, chip_end[chip, i], "font-size=\"8\" text-anchor=\"end\" fill=\"#fff\"")
	}
	return top + 10 * chip_ends[chip] + 40
}

function pin_y(pin) {
	return package_top + 20 * (pin <= pins_down ? pin - 1 : num_pins - pin)
}

function draw_package(x,    pin, left) {
	draw_box(x, package_top - 22, PACKAGE_WIDTH, 20 * pins_down + 20, "#422")
	draw_dot(x + 12, package_top - 13, 4, "#fd3")
	draw_text(x + 20, package_top - 10, "pin 1", "font-size=\"8\" fill=\"#fd3\"")
	for (pin = 1; pin <= num_pins; pin++) {
		left = pin <= pins_down
		draw_text(left ? x + 5 : x + PACKAGE_WIDTH - 5, pin_y(pin) + 3,
			pin_name[pin] == "-" ? pin : left ? pin " " pin_name[pin] : pin_name[pin] " " pin,
			"font-size=\"9\" fill=\"" (pin_name[pin] == "-" ? "#977" : "#fff") "\"" \
			(left ? "" : " text-anchor=\"end\""))
	}
	draw_text(x + PACKAGE_WIDTH / 2, package_top + 20 * pins_down + 12, part_name ", from the front",
		"text-anchor=\"middle\" font-weight=\"bold\"")
}

# A wire to the far side goes over the top, the lowest pin's outermost.
function draw_wire(n, x,    to, pin, track_x, lane, edge) {
	to = wire_to[n]
	pin = wire_pin[n]
	edge = pin <= pins_down ? x : x + PACKAGE_WIDTH
	if (!(to in end_y)) {
		draw_text(edge + (pin <= pins_down ? -3 : 3), pin_y(pin) + 3, to == "nothing" ? "×" : "*",
			pin <= pins_down ? "text-anchor=\"end\"" : "")
		if (to != "nothing")
			notes[++num_notes] = "* " pin_title(n) ": " to
		return
	}

	track_x = LABELS_END + TRACK * track[to]
	if (pin <= pins_down) {
		draw_path(sprintf("M%d %dH%dV%dH%d", LABELS_END, end_y[to], track_x, pin_y(pin), edge), end_colour[to])
	} else {
		lane = lanes_left--
		draw_path(sprintf("M%d %dH%dV%dH%dV%dH%d", LABELS_END, end_y[to], track_x,
			package_top - 20 - 10 * lane, edge + 6 + TRACK * lane, pin_y(pin), edge), end_colour[to])
	}
	if (wires_from[to] > 1)
		draw_dot(track_x, pin <= pins_down ? pin_y(pin) : package_top - 20 - 10 * lane, 2, end_colour[to])
}

function plan_wires(    n, to) {
	for (n = 1; n <= num_wires; n++) {
		to = wire_to[n]
		use_end(to, pin_title(n))
		if (wire_module[n] > 1 || !(to in end_colour))
			continue
		if (!wires_from[to]++)
			track[to] = ++num_tracks
		lanes_left += wire_pin[n] > pins_down
	}
	for (n = 1; n <= num_glue; n++) {
		use_end(glue_to[n], glue_pins[n])
		notes[++num_notes] = glue_chip[n] ", " glue_pins[n] ": " in_words(glue_to[n])
	}
}

function print_picture(    n, x, y, top, width) {
	LABELS_END = 220
	PACKAGE_WIDTH = 130
	TRACK = 9
	# The SDA5708 has one row of pins.
	pins_down = num_pins > 6 ? num_pins / 2 : num_pins
	find_wires()
	plan_wires()

	draw_text(20, 24, title(), "font-size=\"14\" font-weight=\"bold\"")
	top = 60
	if ("label" in setting)
		draw_text(20, (top += 20) - 38, "label: " setting["label"])
	if ("text" in setting)
		draw_text(20, (top += 20) - 38, "text: " setting["text"])

	y = draw_header(top + 10)
	for (n = 1; n <= num_chips; n++) {
		if (chips[n] != "header")
			y = draw_chip(chips[n], y)
	}

	x = LABELS_END + TRACK * num_tracks + 30
	width = x + PACKAGE_WIDTH + TRACK * lanes_left + 30
	package_top = top + 25 + 10 * lanes_left
	if (y < package_top + 20 * pins_down + 60)
		y = package_top + 20 * pins_down + 60
	draw_package(x)
	for (n = 1; n <= num_wires; n++) {
		if (wire_module[n] <= 1 && wire_to[n] != "")
			draw_wire(n, x)
	}

	if (modules > 1)
		notes[++num_notes] = "Module 1 is drawn. The others share its wires, but for those labelled with a module."
	if (shares_clock)
		notes[++num_notes] = "On the others the clock-select pin goes to ground."
	notes[++num_notes] = "Dots join wires; crossings do not. × is left open. Pins that are absent are counted."
	for (y -= 20; num_drawn < num_notes; y += 14)
		draw_text(20, y, notes[++num_drawn], "font-size=\"10\"")

	if (width < 660)
		width = 660
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", width, y
	print " font-family=\"sans-serif\" font-size=\"11\">"
	printf "<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", width, y
	for (n = 1; n <= num_elements; n++)
		print drawing[n]
	print "</svg>"
}
