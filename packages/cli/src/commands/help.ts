const POLICY = `  -p, --policy FILE    The policy, in YAML or JSON. Default: the file that
                       OTEL_REDACT_POLICY names, or else the default preset`;

const READING = `      --encoding NAME  The code page of lines that are not UTF-8, such as
                       windows-1251 or shift_jis. Default: windows-1252
      --max-size MIB   The longest line or JSON document, up to 255. Default: 64`;

export const HELP: string = `otel-redact finds and removes secrets and personal data in logs and traces.

Usage:
  otel-redact scan [FILE...]       Report what the policy would hide
  otel-redact redact [FILE]        Write a cleaned copy
  otel-redact run -- COMMAND       Report what a program exports and prints
  otel-redact explain KEY [VALUE]  Say which rule decides, and why
  otel-redact check POLICY...      Validate a policy, and warn of slow patterns

Options:
${POLICY}
  -h, --help           Show this help, or a command's: otel-redact scan --help
  -v, --version        Show the version

Examples:
  otel-redact scan app.log traces.jsonl.gz
  kubectl logs my-pod | otel-redact redact > ticket.log
  otel-redact run -- npm test
  otel-redact explain http.request.header.authorization
  otel-redact check redact.yaml

Exit status: 0 clean, 1 findings, 2 misuse or input that could not be read.
`;

export const COMMAND_HELP: Readonly<Record<string, string>> = {
  scan: `Usage: otel-redact scan [OPTIONS] [FILE...]

Reports the file, line, path and rule of all that the policy would hide, and
never the value. Reads OTLP/JSON, JSON Lines and plain logs, gzip too. With no
FILE, or with -, reads standard input. Also reads CSV, TSV and settings files.

A file that cannot be read is named, and the others are still read. A path shows
keys as they would be exported. It is "text" in plain text or a comment, and ends
in "(key)" if a key itself is sensitive. The column is where the value begins.

--max-size takes the place of the policy's maxStringLength and maxValues, and
allows one value or line for every 12 characters. JSON that is nested beyond
maxDepth is a finding. A warning is given for ten lines of a file, then counted.

Options:
${POLICY}
  -f, --format NAME    text, json or sarif. Default: text
${READING}

Examples:
  otel-redact scan logs/*.log
  npm test 2>&1 | otel-redact scan --policy redact.yaml
  otel-redact scan --format sarif traces.jsonl.gz > leaks.sarif

Exit status: 0 clean, 1 findings, 2 misuse or input that could not be read.
`,
  redact: `Usage: otel-redact redact [OPTIONS] [FILE]

Writes a cleaned copy in the same format and encoding. Lines with nothing to
hide keep their bytes. With no FILE, or with -, reads standard input.

  JSON      Stays valid, and keeps its order, spacing, escapes and other numbers
  Text      Keeps its line numbers and colours
  Tables    A removed value leaves an empty cell. Under headings such as
            name,value the name is the value's key
  Settings  A mapping under a sensitive key keeps its keys and booleans. A value
            that an alias puts under such a key is hidden at its anchor. If a
            change would break the document, the command stops with an error
  HAR       Cookies keep their names, and text bodies in Base64 are redacted

The file that -o names appears only when it is complete, and a new one is no
more readable than the input. It cannot be the input or the policy.

Options:
  -o, --output FILE    Where to write, never the input. Default: standard output
${POLICY}
${READING}

Examples:
  otel-redact redact app.log -o ticket.log
  otel-redact redact --policy redact.yaml traces.json.gz -o clean.json.gz
  kubectl logs my-pod | otel-redact redact > ticket.log

Exit status: 0 written, 2 misuse or input that could not be read.
`,
  run: `Usage: otel-redact run [OPTIONS] -- COMMAND [ARGUMENT...]

Runs a program with the OTEL_EXPORTER_OTLP_* variables pointing at a receiver on
loopback. Reports what the policy would hide in its logs, spans, metrics and
output, and never the value. The output is passed on redacted.

The program's OTEL_*_EXPORTER variables become otlp, and console if that was
listed. Its protocol is http/protobuf, unless it was http/json. OTLP headers,
certificates and keys are unset. So is OTEL_CONFIG_FILE, which could name any
destination. The receiver is added to NO_PROXY.

No shell is used. The program has this command's standard input, and its output
goes through pipes. A prompt is shown after a tenth of a second, but a last word
that could be half of a secret waits for its line to end.

Ctrl-C, SIGTERM and SIGHUP are passed on, and the third one kills the program.
Away from a terminal, a SIGKILL to this command does not reach the program.
Processes that it leaves behind get two seconds to close its output, and are
then left running, with a warning.

Options:
${POLICY}
  -f, --format NAME    text, json or sarif. Default: text. With json or sarif and
                       no -o, all of the program's output goes to standard error
  -o, --output FILE    Where to write the report. Default: standard output
      --strict         Exit with status 2 if no telemetry arrives
      --encoding NAME  The code page of output that is not UTF-8
      --max-size MIB   The longest line or request body, up to 255. Default: 64

Examples:
  otel-redact run -- npm test
  otel-redact run --policy redact.yaml -- node server.js
  otel-redact run --strict --format sarif -o leaks.sarif -- npm test

Exit status: 0 clean, 1 findings, 2 misuse, a program that failed or could not
start, or telemetry that could not be read.
`,
  explain: `Usage: otel-redact explain [OPTIONS] KEY [VALUE]

Says which rule decides an attribute, and why. With a VALUE, also shows what
would be exported, and nothing that would be hidden. A VALUE of - is read from
standard input, which keeps it out of the shell's history.

An integer, true, false and null have their types, and any other VALUE is text.
Put -- before a VALUE that begins with a hyphen.

Options:
${POLICY}

Examples:
  otel-redact explain user.email
  otel-redact explain url.full 'https://example.com/?token=abc123'
  printenv API_KEY | otel-redact explain --policy redact.yaml note -

Exit status: 0 explained, 2 misuse.
`,
  check: `Usage: otel-redact check [OPTIONS] POLICY...

Validates policy files, and tries their regular expressions on hostile text to
warn of any that is slow. With no POLICY, checks the file that --policy or
OTEL_REDACT_POLICY names.

A pattern is slow if one search takes a quarter of a second, or if its time grows
much faster than its text. It is extremely slow if that shows on about 64
characters. The longest text has 100,000 characters, or 1,000 for a key or a
rule's second matcher.

Options:
      --strict         Exit with status 1 if there is a warning

Examples:
  otel-redact check redact.yaml
  otel-redact check --strict policies/*.yaml

Exit status: 0 valid, 1 warnings with --strict, 2 invalid or misuse.
`,
};
