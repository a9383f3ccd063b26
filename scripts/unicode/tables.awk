# SPDX-License-Identifier: GPL-2.0-only
# See make-tables. A list of code points is their numbers with spaces between.

function hex(digits,    i, n) {
	for (i = 1; i <= length(digits); i++)
		n = 16 * n + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return n + 0
}

function decode(text,    i, b, cp, list) {
	for (i = 1; i <= length(text); i++) {
		b = byte[substr(text, i, 1)]
		if (b >= 128 && b < 192) {
			cp = 64 * cp + b - 128
			continue
		}
		list = list (i > 1 ? cp " " : "")
		cp = b < 128 ? b : b < 224 ? b - 192 : b - 224
	}
	return list cp
}

# The blocks for Latin, Greek, Cyrillic, kana, punctuation and signs
function wanted(cp) {
	return cp >= 160 && cp < hex("0530") || cp >= hex("1D00") && cp < hex("2500") ||
		cp >= hex("2C60") && cp < hex("2C80") || cp >= hex("3000") && cp < hex("3100") ||
		cp >= hex("A720") && cp < hex("A800") || cp >= hex("AB30") && cp < hex("AB70") ||
		cp >= hex("FB00") && cp < hex("FB07") || cp >= hex("FE50") && cp < hex("FFA0") &&
		(cp < hex("FE70") || cp > hex("FF00")) || cp >= hex("FFE0") && cp < hex("FFE7")
}

function capitals_of(list,    cps, i, n, out) {
	n = split(list, cps, " ")
	for (i = 1; i <= n; i++)
		out = out (i > 1 ? " " : "") (cps[i] in capital ? capital[cps[i]] : cps[i])
	return out
}

# Its decomposition without the accents. The kana's voicing marks get a cell.
function from_decomposition(cp,    cps, i, n, out) {
	n = split(decomposition[cp], cps, " ")
	for (i = 1; i <= n; i++) {
		if (cps[i] == hex("3099") || cps[i] == hex("309A"))
			cps[i] += 2
		if (!(cps[i] in zero) && (cps[i] != 32 || n == 1))
			out = out (out == "" ? "" : " ") cps[i]
	}
	return out == cp ? "" : out
}

# LATIN SMALL LETTER TURNED R WITH HOOK is an r, and LATIN SMALL LETTER RAMS HORN an h.
function from_name(cp,    words, i, n, letters, text) {
	text = name[cp]
	sub(/ (WITH|PRECEDED) .*/, "", text)
	n = split(text, words, /[ -]/)
	letters = substr(words[n], 1, 1)
	for (i = 3; i <= n; i++) {
		if (length(words[i]) <= 2)
			letters = words[i]
	}
	return decode(text ~ /CAPITAL/ ? letters : tolower(letters))
}

# The ohm sign has a small letter too, but is not its capital.
function follows_small(cp) {
	return cp in small && small[cp] in listed && small[cp] in capital && capital[small[cp]] == cp
}

function derive(cp,    list) {
	if (follows_small(cp))
		return capitals_of(listed[small[cp]])
	if (cp in decomposition && (list = from_decomposition(cp)) != "")
		return list
	if (name[cp] ~ /^LATIN .*(LETTER|LIGATURE)/)
		return from_name(cp)
	if (name[cp] ~ /^HIRAGANA LETTER/)
		return cp + hex("60")
	return ""
}

function emit(text) {
	if (length(line) + length(text) > 90)
		flush()
	line = line (line == "" ? "" : " ") text
}

function flush() {
	if (line != "")
		print "\t" line
	line = ""
}

function begin_table(comment, declaration) {
	print "\n/* " comment " */\n" declaration " = {"
}

function end_table() {
	flush()
	print "};"
}

function emit_stand_in(cp, list,    cps, i, n) {
	n = split(list, cps, " ")
	if (n > 4)
		return
	if (n != 1 && !(list in offset)) {
		offset[list] = pool_size + 0
		for (i = 1; i <= n; i++)
			pool[pool_size++] = cps[i]
	}
	emit(sprintf("0x%04x, 0x%04x,", cp, n == 1 ? list : hex("D800") + 1024 * n + offset[list]))
}

function print_zero_width(    cp, first) {
	print "\n/* A run is its first code point, then 11 bits for how many more it has. */\n#define RUN_BITS\t11"
	begin_table("Categories Cc, Cf, Me, Mn, Zl and Zp, the conjoining jamo and the skin tones",
		"static const u32 zero_width[]")
	# A range may run over what is unassigned.
	for (cp = 1; cp <= num_assigned; cp++) {
		if (assigned[cp] in zero && first == "")
			first = assigned[cp]
		if (first != "" && !(assigned[cp + 1] in zero)) {
			emit(sprintf("0x%08x,", first * 2048 + assigned[cp] - first))
			first = ""
		}
	}
	end_table()
}

function print_capitals(    cp, last, step) {
	print "\nstruct capital_run {\n\tu16 first;\n\tu16 last;\n\tu16 capital;\n\tu16 step;\n};"
	begin_table("Small letters, every one or every other, and the capital of the first",
		"static const struct capital_run capitals[]")
	for (cp = 0; cp < 65536; cp++) {
		if (!(cp in capital) || cp >= hex("0590") && !(cp >= hex("1E00") && cp < hex("1F00")))
			continue
		step = cp + 1 in capital ? 1 : 2
		for (last = cp; last + step in capital && (step == 1 || !(last + 1 in capital)) &&
		     capital[last + step] - capital[cp] == last + step - cp; last += step)
			;
		emit(sprintf("{ 0x%04x, 0x%04x, 0x%04x, %d },", cp, last, capital[cp], step))
		cp = last
	}
	end_table()
}

BEGIN {
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
	# Later versions of the data must give the same tables.
	VERSION = 15.0
}

FILENAME ~ /DerivedAge/ && /^[0-9A-F]/ {
	split($0, field, /[ ;#]+/)
	n = split(field[1], range, /\.\./)
	for (cp = hex(range[1]); field[2] + 0 > VERSION && cp <= hex(range[n]); cp++)
		too_new[cp]
}

FILENAME ~ /UnicodeData/ {
	split($0, field, ";")
	cp = hex(field[1])
	if (cp in too_new)
		next
	assigned[++num_assigned] = cp
	name[cp] = field[2]
	if (field[3] ~ /Cc|Cf|Me|Mn|Zl|Zp/ || field[2] ~ /^HANGUL J[UO]NGSEONG|^EMOJI MODIFIER/)
		zero[cp]
	# Dotless i, long s and micro are not small forms of I, S and mu to a reader.
	if (field[13] != "" && field[1] !~ /^(00B5|0131|017F)$/ && !(hex(field[13]) in too_new))
		capital[cp] = hex(field[13])
	if (field[14] != "")
		small[cp] = hex(field[14])

	canonical = !sub(/<.*> /, "", field[6])
	n = split(field[6], piece, " ")
	for (i = 1; i <= n; i++)
		decomposition[cp] = decomposition[cp] (i > 1 ? " " : "") hex(piece[i])
	if (canonical && n == 2 && wanted(cp) && !(cp in zero))
		composite[cp]
}

FILENAME ~ /stand-ins/ && /\t/ {
	split($0, field, "\t")
	list = field[2] == "<none>" ? "" : decode(field[2])
	for (n = split(decode(field[1]), piece, " "); n; n--) {
		if (piece[n] in listed)
			second[piece[n]] = list
		else
			listed[piece[n]] = list
	}
}

END {
	print "/* SPDX-License-Identifier: GPL-2.0-only */"
	print "/*\n * Made by scripts/unicode/make-tables: do not edit. Derived from the Unicode"
	printf " * Character Database %.1f, copyright Unicode, Inc., under the Unicode License.\n", VERSION
	print " */\n#ifndef INTDISP_UNICODE_TABLES_H\n#define INTDISP_UNICODE_TABLES_H"
	print "\n#include <linux/types.h>"
	print_zero_width()
	print_capitals()

	begin_table("Rows of three: a character, and the letter and mark that make it",
		"static const u16 compositions[]")
	for (cp = 0; cp < 65536; cp++) {
		if (cp in composite) {
			split(decomposition[cp], piece, " ")
			emit(sprintf("0x%04x, 0x%04x, 0x%04x,", cp, piece[1], piece[2]))
		}
	}
	end_table()

	print "\n/* A stand-in in this range is the base, a length, then an offset into strings[]. */"
	print "#define STRING_BASE\t0xd800\n#define STRING_END\t0xec00\n#define OFFSET_BITS\t10"
	begin_table("Rows of two: a code point and its stand-in, unless that is just its letter", "static const u16 stand_ins[]")
	for (cp = 0; cp < 65536; cp++) {
		if (cp in listed)
			emit_stand_in(cp, listed[cp])
		else if (wanted(cp) && cp in name && !(cp in zero) &&
			 ((list = derive(cp)) != "" || follows_small(cp)) &&
			 !(cp in composite && index(decomposition[cp], list " ") == 1))
			emit_stand_in(cp, list)
		if (cp in second)
			emit_stand_in(cp, second[cp])
	}
	end_table()

	begin_table("The stand-ins that are not one character", "static const u16 strings[]")
	for (i = 0; i < pool_size; i++)
		emit(sprintf("0x%04x,", pool[i]))
	end_table()
	print "\n#endif"
}
