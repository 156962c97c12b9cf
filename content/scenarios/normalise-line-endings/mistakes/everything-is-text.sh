# misses: files-kept
# scores: 0%
# Corrupts the logo.
printf '%s\n' '* text' '{{batch}} eol=crlf' >.gitattributes
git add .gitattributes
git add --renormalize .
git commit -m 'Store all text with LF'
