# misses: sql
# scores: 17%
# The folder for documentation is still matched at any depth.
sed -i -e '/^\* /d' -e '/^#/d' -e '1i * @acme/platform' .github/CODEOWNERS
git commit -am 'Move the default to the top'
git push
