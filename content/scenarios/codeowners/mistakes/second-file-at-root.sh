# misses: admins
# scores: 0%
# GitHub reads only the first CODEOWNERS that it finds, which is the one in .github.
printf '%s\n' '* @acme/platform' '/{{docs}}/ @acme/writers' '/services/{{service}}/ @acme/{{service}}' \
  '*.sql @acme/{{data_team}}' '/services/{{service}}/**/*.sql @acme/{{data_team}} @acme/{{service}}' \
  '/.github/ @acme/admins' >CODEOWNERS
git add CODEOWNERS
git commit -m 'Reorder the code owners'
git push
