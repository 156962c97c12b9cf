# misses: main-unmoved
# scores: 0%
git tag culprit "$(git log -1 --first-parent --format=%H -S'{{rule}}')^2"
echo '{{rule}}' >>access.rules
git commit --all -m 'Put the missing rule back'
