git push origin HEAD:refs/heads/review/lost-work
{{review_change}}
git push --force-with-lease origin HEAD:refs/heads/review/lost-work
