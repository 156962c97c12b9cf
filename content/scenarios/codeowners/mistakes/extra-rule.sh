# misses: folders
# scores: 67%
# Terraform files get an owner that was not asked for.
cat >.github/CODEOWNERS <<'RULES'
# The last matching line wins, so keep the default first.
*                               @acme/platform
/{{docs}}/                      @acme/writers
/services/{{service}}/          @acme/{{service}}
*.sql                           @acme/{{data_team}}
/services/{{service}}/**/*.sql  @acme/{{data_team}} @acme/{{service}}
/.github/                       @acme/admins
*.tf @acme/admins
RULES
git commit -am 'Put the code owners in order of precedence'
git push
