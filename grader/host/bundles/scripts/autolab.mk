# Autolab copies this, autograde.tar and the handin into one folder, and runs make there.
all:
	@mkdir .grader && tar xf autograde.tar -C .grader && rm autograde.tar
	@bash .grader/grade.sh
