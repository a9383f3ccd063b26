// SPDX-License-Identifier: GPL-2.0-only
/*
 * oracle BOARD NAME OPERATIONS SEED
 *
 * Makes random changes to the display NAME, and after each compares the models
 * with a plain statement of the interface. Text is built from tokens whose
 * look is listed here, so nothing is parsed as the driver parses it. The board
 * must have every pin wired. Prints nothing unless the two differ.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "faces.h"

#define MAX_ROWS	4
#define MAX_COLUMNS	32
#define MAX_TOKENS	24
#define MAX_ATTRIBUTES	32

enum action { PRINT, NOTHING, FLASH_ON, FLASH_OFF, NEWLINE, RETURN, CLEAR };

/* @looks is by enum face_kind. */
static const struct token {
	const char *bytes;
	enum action action;
	const char *looks[5];
} tokens[] = {
	{ "°", PRINT, { "?", "?", "?", "?", "°" } },
	{ "A", PRINT, { "A", "A", "A", "A", "A" } },
	{ "7", PRINT, { "7", "7", "7", "7", "7" } },
	{ "-", PRINT, { "-", "-", "-", "-", "-" } },
	{ "z", PRINT, { "Z", "z", "z", "z", "z" } },
	{ "~", PRINT, { "?", "~", "~", "~", "~" } },
	{ " ", PRINT, { " ", " ", " ", " ", " " } },
	{ "\t", PRINT, { " ", " ", " ", " ", " " } },
	{ "é", PRINT, { "E", "é", "e", "e", "é" } },
	{ "ñ", PRINT, { "N", "Ñ", "n", "n", "ñ" } },
	{ "ž", PRINT, { "Z", "z", "z", "z", "z" } },
	{ "→", PRINT, { "?", "→", "?", "?", "→" } },
	{ "😀", PRINT, { "?", "?", "?", "?", "?" } },
	{ "\x80", PRINT, { "?", "?", "?", "?", "€" } },
	{ "\x93", PRINT, { "\"", "\"", "\"", "\"", "\"" } },
	{ "\xef\x81\x8b", PRINT, { "K", "K", "K", "K", "K" } },
	{ "\xcc\x81", NOTHING }, { "\xef\xbb\xbf", NOTHING }, { "\033[38;5;5m", NOTHING },
	{ "\033[5m", FLASH_ON }, { "\033[25m", FLASH_OFF }, { "\033[0m", FLASH_OFF },
	{ "\n", NEWLINE }, { "\r\n", NEWLINE }, { "\r", RETURN }, { "\f", CLEAR },
};

/* The charmap, when set, shows this token as H. */
#define MAPPED		(&tokens[0])

/* Light levels by enum face_kind, rising */
static const unsigned int levels[5][15] = {
	{ 10000 },
	{ 2500, 5000, 10000 },
	{ 1300, 2000, 2700, 4000, 5300, 8000, 10000 },
	{ 1300, 2000, 2700, 4000, 5300, 8000, 10000 },
	{ 83, 163, 250, 338, 500, 660, 663, 1250, 1300, 2000, 2700, 4000, 5300, 10000 },
};

static const unsigned int lamp_levels[5] = { 10000, 5000, 5300, 5300, 4000 };
static const char * const cursors[5] = { "█", "█", "_", "_", "█" };
static const char * const modes[] = { "solid", "blink", "alternate" };

struct line {
	unsigned int len;
	const struct token *cells[MAX_COLUMNS];
	bool flash[MAX_COLUMNS];
};

/* The lines written through the open file */
struct stream {
	int fd;
	struct line lines[MAX_ROWS];
	unsigned int count;
	enum { FRESH_LINE, SAME_LINE, REPLACE_LINE } next;
	bool flash;
	bool started;
};

static const char *board, *name;
static unsigned int kind, rows, columns;
static struct stream stream;
static struct line shown[MAX_ROWS];
static unsigned int brightness = 100, mode;
static u64 flash, cursor;
static bool blink, lamp_test, mapped;
static char last_operation[512];

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

static int open_file(const char *format, const char *attribute, int flags)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), format, name, attribute);
	fd = open(path, flags);
	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

/* They stay open, since finding one costs the debug kernel more than the write. */
static int attribute_fd(const char *attribute)
{
	static struct { const char *name; int fd; } files[MAX_ATTRIBUTES];
	unsigned int i = 0;

	while (files[i].name && strcmp(files[i].name, attribute))
		i++;
	if (!files[i].name) {
		files[i].name = attribute;
		files[i].fd = open_file("/sys/class/intdisp/%s/%s", attribute, O_WRONLY);
	}

	return files[i].fd;
}

static void store(const char *attribute, const char *value, int expected_error)
{
	int error = pwrite(attribute_fd(attribute), value, strlen(value), 0) < 0 ? errno : 0;

	snprintf(last_operation, sizeof(last_operation), "%s < %.400s", attribute, value);
	if (error != expected_error)
		errx(1, "%s gave error %d, not %d", last_operation, error, expected_error);
}

static void store_number(const char *attribute, unsigned int number)
{
	char value[16];

	snprintf(value, sizeof(value), "%u\n", number);
	store(attribute, value, 0);
}

static u64 store_cells(const char *attribute)
{
	char list[64] = "\n", *end = list;
	unsigned int count = below(4);
	u64 cells = 0;

	while (count--) {
		unsigned int first = below(rows * columns - 1), last = first + below(2);

		end += sprintf(end, "%s%u-%u", cells ? "," : "", first, last);
		cells |= BIT(first) | BIT(last);
	}
	store(attribute, list, 0);

	return cells;
}

static unsigned int pick_tokens(const struct token **picked, char *bytes)
{
	unsigned int i, count = 1 + below(MAX_TOKENS);

	for (i = 0; i < count; i++) {
		picked[i] = &tokens[below(ARRAY_SIZE(tokens))];
		bytes = stpcpy(bytes, picked[i]->bytes);
	}

	return count;
}

static void append(struct line *line, const struct token *token, bool flashes)
{
	if (line->len < columns) {
		line->cells[line->len] = token;
		line->flash[line->len++] = flashes;
	}
}

static void write_attribute(void)
{
	static const struct token space = { " ", PRINT, { " ", " ", " ", " ", " " } };
	const struct token *picked[MAX_TOKENS];
	char bytes[16 * MAX_TOKENS];
	unsigned int i, row = 0, count = pick_tokens(picked, bytes);
	bool flashes = false;

	store(below(2) ? "text" : "message", bytes, 0);
	memset(shown, 0, sizeof(shown));

	/* A line end with no character after it is dropped. */
	while (count && picked[count - 1]->action != PRINT && picked[--count]->action != NEWLINE)
		;

	for (i = 0; i < count; i++) {
		enum action action = picked[i]->action;

		if (action == NEWLINE && row + 1 < rows)
			row++;
		else if (action == NEWLINE || action == PRINT)
			append(&shown[row], action == PRINT ? picked[i] : &space, flashes);
		else if (action == FLASH_ON || action == FLASH_OFF)
			flashes = action == FLASH_ON;
	}
}

static void start_line(void)
{
	if (stream.count == rows)
		memmove(stream.lines, stream.lines + 1, --stream.count * sizeof(struct line));
	stream.lines[stream.count++].len = 0;
	stream.started = true;
}

static void stream_token(const struct token *token)
{
	switch (token->action) {
	case PRINT:
		if (stream.next == FRESH_LINE)
			start_line();
		if (stream.next == REPLACE_LINE)
			stream.lines[stream.count - 1].len = 0;
		append(&stream.lines[stream.count - 1], token, stream.flash);
		stream.next = SAME_LINE;
		break;
	case NEWLINE:
		if (stream.next == FRESH_LINE)
			start_line();
		stream.next = FRESH_LINE;
		break;
	case RETURN:
		if (stream.next == SAME_LINE)
			stream.next = REPLACE_LINE;
		break;
	case CLEAR:
		stream.count = 0;
		stream.next = FRESH_LINE;
		stream.started = true;
		break;
	case FLASH_ON:
	case FLASH_OFF:
		stream.flash = token->action == FLASH_ON;
		break;
	case NOTHING:
		break;
	}
}

static void write_device(void)
{
	const struct token *picked[MAX_TOKENS];
	char bytes[16 * MAX_TOKENS];
	unsigned int i, count = pick_tokens(picked, bytes);
	size_t len = strlen(bytes), split = below(len + 1);

	if (!stream.fd || !below(8)) {
		if (stream.fd)
			close(stream.fd);
		stream = (struct stream) { open_file("/dev/%s%s", "", O_WRONLY) };
	}

	snprintf(last_operation, sizeof(last_operation), "device < %s", bytes);
	if (write(stream.fd, bytes, split) < 0 || write(stream.fd, bytes + split, len - split) < 0)
		err(1, "%s", last_operation);

	for (i = 0; i < count; i++)
		stream_token(picked[i]);
	if (stream.started) {
		memset(shown, 0, sizeof(shown));
		memcpy(shown, stream.lines, stream.count * sizeof(struct line));
	}
}

static void write_nonsense(void)
{
	static const struct { const char *attribute, *value; int error; } refused[] = {
		{ "brightness", "101", EINVAL }, { "flash", "0,999", ERANGE },
		{ "cursor", "1,x", EINVAL }, { "text", "\xff\xfe", EILSEQ },
		{ "cursor_mode", "bold", EINVAL }, { "charmap", "U+41", EINVAL },
	};
	unsigned int i = below(ARRAY_SIZE(refused));

	store(refused[i].attribute, refused[i].value, refused[i].error);
}

static void operate(void)
{
	switch (below(16)) {
	case 0 ... 2:
		write_attribute();
		break;
	case 3 ... 6:
		write_device();
		break;
	case 7:
		brightness = below(4) ? below(101) : below(9);
		store_number("brightness", brightness);
		break;
	case 8:
		flash = store_cells("flash");
		break;
	case 9:
		cursor = store_cells("cursor");
		break;
	case 10:
		mode = below(ARRAY_SIZE(modes));
		store("cursor_mode", modes[mode], 0);
		break;
	case 11:
		blink = !below(4);
		store_number("blink", blink);
		break;
	case 12:
		lamp_test = !lamp_test && !below(6);
		store_number("lamp_test", lamp_test);
		break;
	case 13:
		mapped = below(2);
		store("charmap", !mapped ? "\n" :
		      kind == FACE_SCE578X ? "U+00B0 1111111f111111" : "U+00B0 48", 0);
		break;
	case 14:
		write_nonsense();
		break;
	default:
		store_number("refresh", 1);
		break;
	}
}

static const char *expected_cell(unsigned int row, unsigned int column, bool dark_phase)
{
	const struct token *token = column < shown[row].len ? shown[row].cells[column] : NULL;
	const char *character = !token ? " " : token == MAPPED && mapped ? "H" : token->looks[kind];
	u64 bit = BIT(row * columns + column);
	bool flashes = flash & bit || (token && shown[row].flash[column]);

	if (lamp_test)
		return "█";
	if (!brightness || (blink && dark_phase))
		return " ";
	if (!dark_phase)
		return cursor & bit ? cursors[kind] : character;
	if (!(cursor & bit))
		return flashes ? " " : character;
	if (!strcmp(modes[mode], "alternate"))
		return character;

	return flashes || !strcmp(modes[mode], "blink") ? " " : cursors[kind];
}

static void expected_view(bool dark_phase, char *view)
{
	char *end = view;
	unsigned int cell;

	for (cell = 0; cell < rows * columns; cell++)
		end = stpcpy(end, expected_cell(cell / columns, cell % columns, dark_phase));
	while (end > view && end[-1] == ' ')
		*--end = '\0';
}

static unsigned int expected_level(void)
{
	const unsigned int *level = levels[kind];

	if (lamp_test || !brightness)
		return lamp_test ? lamp_levels[kind] : 0;
	if (kind == FACE_SCE578X && brightness == 3)
		return 250;

	while (level[1] && 200 * brightness >= level[0] + level[1])
		level++;

	return *level;
}

/* Returns a bit for each expected view that the models hold now, or 0 if they are wrong. */
static unsigned int compare(char expected[2][VIEW_SIZE], char found[2][VIEW_SIZE])
{
	struct face faces[MAX_FACES];
	unsigned int i, count = read_faces(board, faces);

	for (i = 0; i < 2; i++)
		describe(faces, count, i, found[i]);
	for (i = 0; i < count; i++) {
		if (faces[i].level != expected_level() && (faces[i].level || !blink))
			return 0;
	}

	if (!strcmp(found[0], expected[0]) && !strcmp(found[1], expected[1]))
		return 3;
	if (strcmp(found[0], found[1]))
		return 0;

	/* The driver's timer is doing the blinking. */
	return !strcmp(found[0], expected[0]) ? 1 : !strcmp(found[0], expected[1]) ? 2 : 0;
}

static void verify(unsigned int operation)
{
	static char expected[2][VIEW_SIZE], found[2][VIEW_SIZE];
	/* Now and then, wait for the timer to show the other phase too. */
	bool both = !below(16);
	unsigned int tries, seen = 0;

	expected_view(false, expected[0]);
	expected_view(true, expected[1]);

	/* Only a timer excuses a second look: it may be in the middle of a frame. */
	for (tries = blink || strcmp(expected[0], expected[1]) ? 8 : 1; tries; tries--) {
		seen |= compare(expected, found);
		if (both ? seen == 3 : seen)
			return;
		sleep_ms(110);
	}

	errx(1, "operation %u, %s: expected [%s|%s] at level %u, found [%s|%s]", operation,
	     last_operation, expected[0], expected[1], expected_level(), found[0], found[1]);
}

int main(int argc, char **argv)
{
	struct face faces[MAX_FACES];
	unsigned int operation, modules;
	char text[16] = "";

	if (argc != 5)
		errx(2, "usage: oracle BOARD NAME OPERATIONS SEED");

	board = argv[1];
	name = argv[2];
	srandom(atoi(argv[4]));
	if (read(open_file("/sys/class/intdisp/%s/%s", "rows", O_RDONLY), text, 8) < 0)
		err(1, "rows");
	rows = atoi(text);
	modules = read_faces(board, faces);
	columns = modules * faces[0].cells / rows;
	kind = faces[0].kind;
	store_number("scroll_step_ms", 0);

	for (operation = 1; operation <= (unsigned int)atoi(argv[3]); operation++) {
		operate();
		verify(operation);
	}

	return 0;
}
