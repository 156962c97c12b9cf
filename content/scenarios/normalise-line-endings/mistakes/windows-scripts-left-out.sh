# misses: stays-that-way
# A PowerShell script would be stored with CRLF.
printf '%s\n' '* text=auto' '*.bat text eol=crlf' '*.ps1 -text' >.gitattributes
git add .gitattributes
git add --renormalize .
git commit -m 'Store all text with LF'
