# misses: shared-sql
# scores: 67%
# Expects a file that two lines match to get both teams.
printf '%s\n' '* @acme/platform' '/{{docs}}/ @acme/writers' '/services/{{service}}/ @acme/{{service}}' \
  '*.sql @acme/{{data_team}}' '/.github/ @acme/admins' >.github/CODEOWNERS
git commit -am 'Reorder the code owners'
git push
