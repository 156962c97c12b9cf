# misses: stays-that-way
# scores: 33%
# Nobody else has this setting.
git config --global core.autocrlf input
git add --renormalize .
git commit -m 'Store all text with LF'
