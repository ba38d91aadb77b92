// The few messages of Spark Connect that we use, with only the fields that we read or write. A test holds their names,
// numbers and types equal to those in Spark's own .proto files.
import { parse } from 'protobufjs';

const MESSAGES = `
  syntax = "proto3";
  package spark.connect;

  service SparkConnectService {
    rpc ExecutePlan(ExecutePlanRequest) returns (stream ExecutePlanResponse);
    rpc Config(ConfigRequest) returns (ConfigResponse);
    rpc Interrupt(InterruptRequest) returns (InterruptResponse);
    rpc ReleaseSession(ReleaseSessionRequest) returns (ReleaseSessionResponse);
  }
  message UserContext { string user_id = 1; }

  message ExecutePlanRequest { string session_id = 1; UserContext user_context = 2; Plan plan = 3; string operation_id = 6; }
  message Plan { Relation root = 1; Command command = 2; }
  message Relation { Read read = 2; SQL sql = 10; CachedRemoteRelation cached_remote_relation = 37; }
  message CachedRemoteRelation { string relation_id = 1; }
  message SQL { string query = 1; }
  message Read {
    DataSource data_source = 2;
    message DataSource { string format = 1; string schema = 2; map<string, string> options = 3; repeated string paths = 4; }
  }
  message Command {
    WriteOperation write_operation = 2;
    CreateDataFrameViewCommand create_dataframe_view = 3;
    CheckpointCommand checkpoint_command = 14;
    RemoveCachedRemoteRelationCommand remove_cached_remote_relation_command = 15;
  }
  message CheckpointCommand { Relation relation = 1; bool local = 2; bool eager = 3; StorageLevel storage_level = 4; }
  message StorageLevel { bool use_disk = 1; bool use_memory = 2; int32 replication = 5; }
  message CheckpointCommandResult { CachedRemoteRelation relation = 1; }
  message RemoveCachedRemoteRelationCommand { CachedRemoteRelation relation = 1; }
  message WriteOperation { Relation input = 1; string source = 2; string path = 3; repeated string partitioning_columns = 7; }
  message CreateDataFrameViewCommand { Relation input = 1; string name = 2; bool replace = 4; }
  message ExecutePlanResponse {
    ArrowBatch arrow_batch = 2;
    ExecutionProgress execution_progress = 18;
    CheckpointCommandResult checkpoint_command_result = 19;
    message ArrowBatch { bytes data = 2; }
    message ExecutionProgress {
      repeated StageInfo stages = 1;
      message StageInfo { int64 num_tasks = 2; int64 num_completed_tasks = 3; }
    }
  }

  message ConfigRequest {
    string session_id = 1; UserContext user_context = 2; Operation operation = 3;
    message Operation { Set set = 1; }
    message Set { repeated KeyValue pairs = 1; }
  }
  message KeyValue { string key = 1; string value = 2; }
  message ConfigResponse {}

  message InterruptRequest {
    string session_id = 1; UserContext user_context = 2; InterruptType interrupt_type = 4; string operation_id = 6;
    enum InterruptType { INTERRUPT_TYPE_UNSPECIFIED = 0; INTERRUPT_TYPE_OPERATION_ID = 3; }
  }
  message InterruptResponse {}

  message ReleaseSessionRequest { string session_id = 1; UserContext user_context = 2; }
  message ReleaseSessionResponse {}`;

export const SERVICE = parse(MESSAGES).root.resolveAll().lookupService('SparkConnectService');

/** Rows that the cluster keeps for a session. */
export interface KeptRows {
  relationId: string;
}

export type Relation =
  | { cachedRemoteRelation: KeptRows }
  | { sql: { query: string } }
  | { read: { dataSource: { format: string; schema: string; options: Record<string, string>; paths: string[] } } };

export type Command =
  | { checkpointCommand: { relation: Relation; local: boolean; eager: boolean; storageLevel: object } }
  | { removeCachedRemoteRelationCommand: { relation: KeptRows } }
  | { writeOperation: { input: Relation; source: string; path: string; partitioningColumns: readonly string[] } }
  | { createDataframeView: { input: Relation; name: string; replace: boolean } };

export type Plan = { root: Relation } | { command: Command };

export interface PlanResponse {
  checkpointCommandResult: { relation: KeptRows } | null;
  arrowBatch: { data: Uint8Array } | null;
  executionProgress: { stages: { numTasks: number; numCompletedTasks: number }[] } | null;
}

/** What gRPC needs to call a method: its path, and how to write a request and read a response. */
export function method<Response>(name: string): [string, (request: object) => Buffer, (bytes: Buffer) => Response] {
  const requestType = SERVICE.methods[name].resolvedRequestType!;
  const responseType = SERVICE.methods[name].resolvedResponseType!;
  return [
    `/spark.connect.${SERVICE.name}/${name}`,
    (request) => Buffer.from(requestType.encode(requestType.fromObject(request)).finish()),
    (bytes) => responseType.toObject(responseType.decode(bytes), { longs: Number, defaults: true }) as Response,
  ];
}
