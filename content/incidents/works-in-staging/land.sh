git push origin HEAD:refs/heads/review/finish-the-fix
