# misses: stays-that-way
# scores: 50%
# A PowerShell script would be stored with CRLF.
printf '%s\n' '* text=auto' '{{batch}} text eol=crlf' '*.ps1 -text' >.gitattributes
git add .gitattributes
git add --renormalize .
git commit -m 'Store all text with LF'
