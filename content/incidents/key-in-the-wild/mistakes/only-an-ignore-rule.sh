# misses: branch-clean
# scores: 0%
printf '%s\n' '*.env' '*.swp' >>.gitignore
git commit -q -am 'Keep secrets out of the repository'
git push origin main
