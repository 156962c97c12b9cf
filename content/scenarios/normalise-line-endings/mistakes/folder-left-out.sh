# misses: stays-that-way
# scores: 50%
# Text in this folder would keep its CRLF.
cat >.gitattributes <<'RULES'
* text=auto
*.bat text eol=crlf
*.cmd text eol=crlf
imports/** -text
RULES
git add .gitattributes
git add --renormalize .
git ls-files --eol
git commit -m 'Store all text with LF'
