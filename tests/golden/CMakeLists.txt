script_test(golden python3 golden.py)
