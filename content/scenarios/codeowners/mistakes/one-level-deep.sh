# misses: shared-sql
# scores: 67%
printf '%s\n' '* @acme/platform' '/{{docs}}/ @acme/writers' '/services/{{service}}/ @acme/{{service}}' \
  '*.sql @acme/{{data_team}}' '/services/{{service}}/*.sql @acme/{{data_team}} @acme/{{service}}' \
  '/.github/ @acme/admins' >.github/CODEOWNERS
git commit -am 'Reorder the code owners'
git push
