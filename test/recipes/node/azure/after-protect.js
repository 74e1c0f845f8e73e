// A mistake: the distribution makes a new registry, which `protect` does not watch.
import { useAzureMonitor } from '@azure/monitor-opentelemetry';
import { protect } from 'otel-redact/node';

protect({});
useAzureMonitor({ enableLiveMetrics: false });
