# misses: app-fixed
{{repair}}
git push origin HEAD:refs/heads/finish-the-fix
