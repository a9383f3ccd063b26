# SPDX-License-Identifier: GPL-2.0-only
# Prints the wiring as Markdown.

function print_table(    n) {
	find_wires()
	print title() (modules > 1 ? ". Modules count from the top left, and share all other pins." : ".")
	# Indented, so that Markdown too takes them as they are
	if ("label" in setting || "text" in setting)
		print ""
	if ("label" in setting)
		print "    label: " visible(setting["label"])
	if ("text" in setting)
		print "    text: " visible(setting["text"])

	print "\n| Pin | Name | Connect to |\n|--:|---|---|"
	for (n = 1; n <= num_wires; n++) {
		if (wire_to[n] == "")
			print "| " wire_pin[n] " | no pin | |"
		else
			print "| " wire_pin[n] " | " pin_title(n) " | " in_words(wire_to[n]) " |"
	}

	if (num_glue)
		print "\n| Chip | Pins | Connect to |\n|---|---|---|"
	for (n = 1; n <= num_glue; n++)
		print "| " glue_chip[n] " | " glue_pins[n] " | " in_words(glue_to[n]) " |"
	if (display_bus != "" && parallel || count["SEL"])
		print "\nUse the 74HCT kinds, which on 5 V take 3.3 V as a high."
}
