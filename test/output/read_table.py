"""Prints the rows and the column types of Excel workbooks and Parquet files, as JSON."""
import json
import sys

import openpyxl
import pyarrow.parquet


def read_workbook(path):
    sheet = openpyxl.load_workbook(path).active
    return {"types": [cell.data_type for cell in sheet[2]], "rows": list(sheet.values)}


def read_parquet(path):
    table = pyarrow.parquet.read_table(path)
    rows = [list(row.values()) for row in table.to_pylist()]
    return {"types": [str(field.type) for field in table.schema], "rows": [table.column_names, *rows]}


print(json.dumps([read_workbook(path) if path.endswith(".xlsx") else read_parquet(path) for path in sys.argv[1:]]))
